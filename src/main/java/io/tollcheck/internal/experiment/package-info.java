/** Generators, campaigns, shrinking and probes. */
@NullMarked
package io.tollcheck.internal.experiment;

import org.jspecify.annotations.NullMarked;

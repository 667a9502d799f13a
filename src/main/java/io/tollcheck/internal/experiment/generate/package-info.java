/** Seeded families of instances. */
@NullMarked
package io.tollcheck.internal.experiment.generate;

import org.jspecify.annotations.NullMarked;

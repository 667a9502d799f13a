/** Runs a user's program as a candidate, and reads its answer. */
@NullMarked
package io.tollcheck.internal.verify.external;

import org.jspecify.annotations.NullMarked;

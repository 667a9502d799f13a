/** Shrinks a disagreement to a small counterexample. */
@NullMarked
package io.tollcheck.internal.experiment.shrink;

import org.jspecify.annotations.NullMarked;

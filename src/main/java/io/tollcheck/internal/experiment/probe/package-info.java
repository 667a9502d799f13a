/** Experiments on the claims of the paper and on its conjecture. */
@NullMarked
package io.tollcheck.internal.experiment.probe;

import org.jspecify.annotations.NullMarked;

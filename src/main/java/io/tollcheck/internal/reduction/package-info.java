/** Reductions between problems, each with the way back to the source problem's answer. */
@NullMarked
package io.tollcheck.internal.reduction;

import org.jspecify.annotations.NullMarked;

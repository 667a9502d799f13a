/** The source problems of the reductions: graphs, job chains and formulas. */
@NullMarked
package io.tollcheck.internal.format.reduction;

import org.jspecify.annotations.NullMarked;

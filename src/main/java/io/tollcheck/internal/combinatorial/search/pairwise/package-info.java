/** Subproblems that are linear ordering problems, bounded by packing cycles. */
@NullMarked
package io.tollcheck.internal.combinatorial.search.pairwise;

import org.jspecify.annotations.NullMarked;

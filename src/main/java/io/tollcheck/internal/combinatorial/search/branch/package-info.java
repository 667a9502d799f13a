/** Chooses the steps of a proof: what to count, when to exchange, and where to branch. */
@NullMarked
package io.tollcheck.internal.combinatorial.search.branch;

import org.jspecify.annotations.NullMarked;

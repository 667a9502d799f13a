/** Local search for good orders: the upper bound. */
@NullMarked
package io.tollcheck.internal.combinatorial.search.heuristic;

import org.jspecify.annotations.NullMarked;

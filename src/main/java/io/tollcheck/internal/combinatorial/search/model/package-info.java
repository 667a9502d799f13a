/** A subproblem, its costs, and the state that the steps of the search share. */
@NullMarked
package io.tollcheck.internal.combinatorial.search.model;

import org.jspecify.annotations.NullMarked;

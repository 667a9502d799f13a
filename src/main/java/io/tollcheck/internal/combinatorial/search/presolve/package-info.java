/** Takes out what every order pays, and splits the rest into subproblems. */
@NullMarked
package io.tollcheck.internal.combinatorial.search.presolve;

import org.jspecify.annotations.NullMarked;

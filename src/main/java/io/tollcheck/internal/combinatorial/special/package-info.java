/** Polynomial special cases of the toll problem: two facilities (Theorem 2) and stars. */
@NullMarked
package io.tollcheck.internal.combinatorial.special;

import org.jspecify.annotations.NullMarked;

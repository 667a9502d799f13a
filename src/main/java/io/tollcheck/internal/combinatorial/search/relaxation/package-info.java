/** The relaxed decision diagram with its Lagrangian bound, and the rules that refine it. */
@NullMarked
package io.tollcheck.internal.combinatorial.search.relaxation;

import org.jspecify.annotations.NullMarked;

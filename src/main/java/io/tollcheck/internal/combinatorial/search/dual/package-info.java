/** Tunes the multipliers of the Lagrangian bound. */
@NullMarked
package io.tollcheck.internal.combinatorial.search.dual;

import org.jspecify.annotations.NullMarked;

/** Solves an integer program exactly on CP-SAT. Knows nothing of the game. */
@NullMarked
package io.tollcheck.internal.mip.ortools;

import org.jspecify.annotations.NullMarked;

/** Integer programs as values, and their exact solution on CP-SAT. Knows nothing of the game. */
@NullMarked
package io.tollcheck.internal.mip.program;

import org.jspecify.annotations.NullMarked;

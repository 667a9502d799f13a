/** Integer programs as values. Knows nothing of the game or of a solver. */
@NullMarked
package io.tollcheck.internal.mip.program;

import org.jspecify.annotations.NullMarked;

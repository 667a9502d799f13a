/** Optima and equilibria of a game; supplies a missing start or target. */
@NullMarked
package io.tollcheck.internal.analysis;

import org.jspecify.annotations.NullMarked;

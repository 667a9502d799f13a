/** Derives the toll of a turn, and splits a round into stages that are solved apart. */
@NullMarked
package io.tollcheck.internal.mip.stage;

import org.jspecify.annotations.NullMarked;

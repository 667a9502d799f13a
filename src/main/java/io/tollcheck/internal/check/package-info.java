/** Replays an answer against the definition. Shares no formula with any solver. */
@NullMarked
package io.tollcheck.internal.check;

import org.jspecify.annotations.NullMarked;

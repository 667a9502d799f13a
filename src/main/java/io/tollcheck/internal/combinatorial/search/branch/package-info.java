/** Tunes the multipliers, and branches until no cheaper order is left. */
@NullMarked
package io.tollcheck.internal.combinatorial.search.branch;

import org.jspecify.annotations.NullMarked;

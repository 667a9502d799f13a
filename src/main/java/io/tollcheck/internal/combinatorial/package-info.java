/** What the combinatorial methods share: the price of an order, in exact arithmetic. */
@NullMarked
package io.tollcheck.internal.combinatorial;

import org.jspecify.annotations.NullMarked;

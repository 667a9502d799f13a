/** Dominance rules, and the exact comparison that ends a proof. */
@NullMarked
package io.tollcheck.internal.combinatorial.search.proof;

import org.jspecify.annotations.NullMarked;

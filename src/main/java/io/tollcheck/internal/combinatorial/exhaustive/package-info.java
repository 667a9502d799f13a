/** The yardsticks for tolls: all orders, and the dynamic program over all subsets. */
@NullMarked
package io.tollcheck.internal.combinatorial.exhaustive;

import org.jspecify.annotations.NullMarked;

/** The paper's algorithms and the exact search. */
@NullMarked
package io.tollcheck.internal.combinatorial;

import org.jspecify.annotations.NullMarked;

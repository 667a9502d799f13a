/** The two problems as immutable values: minimum toll and non-crossing matching. */
@NullMarked
package io.tollcheck.problem;

import org.jspecify.annotations.NullMarked;

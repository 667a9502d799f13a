/** A stage as a linear order of precedence variables, with a load path for each facility. */
@NullMarked
package io.tollcheck.internal.mip.precedence;

import org.jspecify.annotations.NullMarked;

/** The integer programs. The only package that imports OR-Tools. */
@NullMarked
package io.tollcheck.internal.mip;

import org.jspecify.annotations.NullMarked;

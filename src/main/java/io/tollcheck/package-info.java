/** The facade of the library: start at {@link io.tollcheck.Tollcheck}. */
@NullMarked
package io.tollcheck;

import org.jspecify.annotations.NullMarked;

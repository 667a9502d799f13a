/** The list of methods; runs them side by side and judges them. */
@NullMarked
package io.tollcheck.internal.verify;

import org.jspecify.annotations.NullMarked;

/** The commands, one class each. */
@NullMarked
package io.tollcheck.internal.cli;

import org.jspecify.annotations.NullMarked;

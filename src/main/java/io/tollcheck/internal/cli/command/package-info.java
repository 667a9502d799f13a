/** The commands, one class each. */
@NullMarked
package io.tollcheck.internal.cli.command;

import org.jspecify.annotations.NullMarked;

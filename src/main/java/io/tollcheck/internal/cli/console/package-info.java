/** The terminal: streams, tables, error messages and exit codes. */
@NullMarked
package io.tollcheck.internal.cli.console;

import org.jspecify.annotations.NullMarked;

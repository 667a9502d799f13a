/** The entry point of the command line. */
@NullMarked
package io.tollcheck.internal.cli;

import org.jspecify.annotations.NullMarked;

/** Results as text and JSON for the terminal. */
@NullMarked
package io.tollcheck.internal.cli.print;

import org.jspecify.annotations.NullMarked;

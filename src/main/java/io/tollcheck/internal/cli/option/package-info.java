/** Flags that several commands share, and what they stand for. */
@NullMarked
package io.tollcheck.internal.cli.option;

import org.jspecify.annotations.NullMarked;

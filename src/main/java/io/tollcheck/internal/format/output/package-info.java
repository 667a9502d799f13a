/** Solutions and records: the JSON that Tollcheck writes and reads back. */
@NullMarked
package io.tollcheck.internal.format.output;

import org.jspecify.annotations.NullMarked;

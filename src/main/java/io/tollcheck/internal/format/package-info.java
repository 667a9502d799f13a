/** Reads and writes an instance in whichever format it has. Solves nothing. */
@NullMarked
package io.tollcheck.internal.format;

import org.jspecify.annotations.NullMarked;

/** File readers and writers. Solves nothing. */
@NullMarked
package io.tollcheck.internal.format;

import org.jspecify.annotations.NullMarked;

/** What all formats share: bytes to text, numbers, names, limits and messages. */
@NullMarked
package io.tollcheck.internal.format.text;

import org.jspecify.annotations.NullMarked;

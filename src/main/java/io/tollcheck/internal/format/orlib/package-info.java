/** The facility location benchmarks of OR-Library, Holmberg and UflLib. */
@NullMarked
package io.tollcheck.internal.format.orlib;

import org.jspecify.annotations.NullMarked;

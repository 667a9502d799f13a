/** Games as tables. */
@NullMarked
package io.tollcheck.internal.format.csv;

import org.jspecify.annotations.NullMarked;

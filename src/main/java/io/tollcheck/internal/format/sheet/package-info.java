/** The cells of delimited text and of Excel workbooks, before they have a meaning. */
@NullMarked
package io.tollcheck.internal.format.sheet;

import org.jspecify.annotations.NullMarked;

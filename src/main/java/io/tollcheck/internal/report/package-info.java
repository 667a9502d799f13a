/** HTML, CSV and LaTeX, made from stored records. */
@NullMarked
package io.tollcheck.internal.report;

import org.jspecify.annotations.NullMarked;

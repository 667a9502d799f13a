/** A report's tables as CSV and LaTeX. */
@NullMarked
package io.tollcheck.internal.report.table;

import org.jspecify.annotations.NullMarked;

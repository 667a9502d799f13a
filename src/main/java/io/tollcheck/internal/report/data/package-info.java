/** Merges stored records, and draws the conclusion that a report states. */
@NullMarked
package io.tollcheck.internal.report.data;

import org.jspecify.annotations.NullMarked;

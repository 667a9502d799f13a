/** A report's page, with its charts and pictures. */
@NullMarked
package io.tollcheck.internal.report.html;

import org.jspecify.annotations.NullMarked;

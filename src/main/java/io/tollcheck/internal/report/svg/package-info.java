/** The charts and pictures. Each is drawn once, for the page and for a file of its own. */
@NullMarked
package io.tollcheck.internal.report.svg;

import org.jspecify.annotations.NullMarked;

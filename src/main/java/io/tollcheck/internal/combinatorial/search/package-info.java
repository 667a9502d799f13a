/** The exact, anytime search for general instances; docs/search.md gives the overview. */
@NullMarked
package io.tollcheck.internal.combinatorial.search;

import org.jspecify.annotations.NullMarked;

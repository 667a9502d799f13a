/** JSON with exact numbers and source locations, and instances in it. */
@NullMarked
package io.tollcheck.internal.format.json;

import org.jspecify.annotations.NullMarked;

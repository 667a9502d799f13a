/** Cost tables: their layouts, their one normal form, and the game in it. */
@NullMarked
package io.tollcheck.internal.format.table;

import org.jspecify.annotations.NullMarked;

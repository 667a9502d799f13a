/** The fair cost facility location game: costs, profiles, prices and best responses. */
@NullMarked
package io.tollcheck.game;

import org.jspecify.annotations.NullMarked;

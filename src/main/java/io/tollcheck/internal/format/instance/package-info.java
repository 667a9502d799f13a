/** An instance as a file gave it, and the builder that the readers fill. */
@NullMarked
package io.tollcheck.internal.format.instance;

import org.jspecify.annotations.NullMarked;

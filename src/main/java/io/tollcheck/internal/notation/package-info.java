/** How numbers that stand together are written for a person. */
@NullMarked
package io.tollcheck.internal.notation;

import org.jspecify.annotations.NullMarked;

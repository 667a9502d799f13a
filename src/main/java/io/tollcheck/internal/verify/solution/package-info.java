/** Holds a solution file against its instance: whether it works, and whether it is the least. */
@NullMarked
package io.tollcheck.internal.verify.solution;

import org.jspecify.annotations.NullMarked;

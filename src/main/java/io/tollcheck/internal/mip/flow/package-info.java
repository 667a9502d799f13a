/** A stage as a unit flow through the lattice of counts. */
@NullMarked
package io.tollcheck.internal.mip.flow;

import org.jspecify.annotations.NullMarked;

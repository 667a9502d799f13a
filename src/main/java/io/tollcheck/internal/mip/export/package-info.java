/** Writes integer programs for other solvers: LP, MPS and CP-SAT's text format. */
@NullMarked
package io.tollcheck.internal.mip.export;

import org.jspecify.annotations.NullMarked;

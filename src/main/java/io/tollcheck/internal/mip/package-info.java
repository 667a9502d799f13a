/** The CP-SAT side: its solvers, and the programs that follow the definitions directly. */
@NullMarked
package io.tollcheck.internal.mip;

import org.jspecify.annotations.NullMarked;

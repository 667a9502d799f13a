/** State-space and Lagrangian relaxations, and their decision diagrams: the lower bound. */
@NullMarked
package io.tollcheck.internal.combinatorial.search.relaxation;

import org.jspecify.annotations.NullMarked;

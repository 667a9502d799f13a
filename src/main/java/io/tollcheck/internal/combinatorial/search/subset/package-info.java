/** Dynamic programs over the sets of players, for where the diagrams bound badly. */
@NullMarked
package io.tollcheck.internal.combinatorial.search.subset;

import org.jspecify.annotations.NullMarked;

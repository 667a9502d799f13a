/** Non-crossing matchings: the paper's dynamic program, and brute force. */
@NullMarked
package io.tollcheck.internal.combinatorial.matching;

import org.jspecify.annotations.NullMarked;

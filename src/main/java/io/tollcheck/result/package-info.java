/** Answers, statuses and verdicts, and the solver interface that yields them. */
@NullMarked
package io.tollcheck.result;

import org.jspecify.annotations.NullMarked;

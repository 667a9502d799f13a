/** Tries a statement on many cases, against brute force, and keeps the smallest counterexample. */
@NullMarked
package io.tollcheck.internal.experiment.probe.trial;

import org.jspecify.annotations.NullMarked;

package io.tollcheck.internal.verify;

import io.tollcheck.game.Rational;
import java.util.List;

/**
 * Methods of which one has to give a proof before a cross-check can agree.
 *
 * @param refusals why the side's other methods cannot run
 * @param tolerance how far, relatively, the side may be off; 0 if it has to be exact
 */
record Side(List<RegisteredSolver<?>> methods, List<String> refusals, Rational tolerance) {}

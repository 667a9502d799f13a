package io.tollcheck.game;

/**
 * A move that a terminal strictly prefers.
 *
 * @param terminal who would move
 * @param from the facility that it is at, or is meant to take
 * @param to its best response
 * @param saving how much less it would pay there
 */
public record Deviation(int terminal, int from, int to, Rational saving) {}

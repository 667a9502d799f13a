package io.tollcheck.result;

import io.tollcheck.game.Rational;

/**
 * A toll on one connection.
 *
 * @param terminal the index of the terminal
 * @param facility the index of the facility
 * @param amount what the terminal would pay there, on top of the price
 */
public record Toll(int terminal, int facility, Rational amount) {}

package io.tollcheck.result;

import java.time.Duration;
import java.util.Optional;

/**
 * One method's result on one instance, after the checker has seen it.
 *
 * @param method the name of the method
 * @param result what it claimed
 * @param time its own time, without start-up, reading and checking
 * @param fault what the checker found wrong, or how the method crashed
 */
public record Run(String method, Result result, Duration time, Optional<Fault> fault) {}

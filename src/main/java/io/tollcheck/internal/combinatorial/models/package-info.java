/** The combinatorial algorithms for the models other than plain tolls. */
@NullMarked
package io.tollcheck.internal.combinatorial.models;

import org.jspecify.annotations.NullMarked;

/** The integer programs for the models other than plain tolls, written from their definitions. */
@NullMarked
package io.tollcheck.internal.mip.models;

import org.jspecify.annotations.NullMarked;

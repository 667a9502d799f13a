/** Programs over profiles: the social optimum and the extreme equilibria. */
@NullMarked
package io.tollcheck.internal.mip.profile;

import org.jspecify.annotations.NullMarked;

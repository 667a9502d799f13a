/** The steps of a proof, and the certificate that lists them. */
@NullMarked
package io.tollcheck.internal.combinatorial.search.proof;

import org.jspecify.annotations.NullMarked;

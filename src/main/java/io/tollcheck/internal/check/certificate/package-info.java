/**
 * Verifies a certificate of a lower bound, as docs/certificates.md specifies it. It searches for
 * nothing, uses no floating point, and takes only raw costs from the game.
 */
@NullMarked
package io.tollcheck.internal.check.certificate;

import org.jspecify.annotations.NullMarked;

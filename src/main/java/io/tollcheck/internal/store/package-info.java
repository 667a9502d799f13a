/** Result folders on disk: what runs write, and what reports and resumed runs read. */
@NullMarked
package io.tollcheck.internal.store;

import org.jspecify.annotations.NullMarked;

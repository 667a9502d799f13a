/** Cross-checks many generated instances: plans, shards, resuming and Spark. */
@NullMarked
package io.tollcheck.internal.experiment.campaign;

import org.jspecify.annotations.NullMarked;

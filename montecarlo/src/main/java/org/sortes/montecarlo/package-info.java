/**
 * Answers with error bars. Start at {@link org.sortes.montecarlo.MonteCarlo}, which runs a model,
 * and give it a {@link org.sortes.montecarlo.Design} for a smaller error from the same number of
 * runs.
 *
 * @since 0.2.0
 */
@NullMarked
package org.sortes.montecarlo;

import org.jspecify.annotations.NullMarked;

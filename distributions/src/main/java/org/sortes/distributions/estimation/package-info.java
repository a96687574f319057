/** Maximum-likelihood estimation. Start with {@link Estimator}. */
@NullMarked
package org.sortes.distributions.estimation;

import org.jspecify.annotations.NullMarked;

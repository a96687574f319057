/**
 * Tails and quantiles with the same bits on every platform, for the modules that make values by
 * inversion.
 */
@NullMarked
package org.sortes.distributions.internal.portable;

import org.jspecify.annotations.NullMarked;

/**
 * Variables that move together. {@link org.sortes.multivariate.RandomVectors} makes random vectors
 * from arrays and distributions, {@link org.sortes.multivariate.Correlations} measures data, and
 * {@link org.sortes.multivariate.Shuffles} puts things in random order.
 *
 * @since 0.2.0
 */
@NullMarked
package org.sortes.multivariate;

import org.jspecify.annotations.NullMarked;

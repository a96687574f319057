/**
 * Variables that move together. {@link org.sortes.multivariate.RandomVectors} makes random vectors
 * from arrays and distributions, {@link org.sortes.multivariate.JointFit} fits one to a table, and
 * {@link org.sortes.multivariate.Shuffles} puts things in random order.
 *
 * @since 0.2.0
 */
@NullMarked
package org.sortes.multivariate;

import org.jspecify.annotations.NullMarked;

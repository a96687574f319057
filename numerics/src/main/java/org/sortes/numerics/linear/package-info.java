/** Covariance matrices and their Cholesky factors, with the same bits on every platform. */
@NullMarked
package org.sortes.numerics.linear;

import org.jspecify.annotations.NullMarked;

/** Numerical inversion: piecewise polynomials for the inverse of any continuous cdf. */
@NullMarked
package org.sortes.variates.inverse.numerical;

import org.jspecify.annotations.NullMarked;

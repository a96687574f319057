/** Adaptive piecewise approximation of an integrand, from which integrals and cdfs are read. */
@NullMarked
package org.sortes.numerics.quadrature;

import org.jspecify.annotations.NullMarked;

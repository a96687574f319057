/** Adaptive piecewise approximation of an integrand, from which integrals and cdfs are read. */
@NullMarked
package org.sortes.distributions.internal.quadrature;

import org.jspecify.annotations.NullMarked;

/** Inversion of a quantile function in closed form. */
@NullMarked
package org.sortes.variates.inverse.continuous;

import org.jspecify.annotations.NullMarked;

/** The built-in copulas, each with its provider. */
@NullMarked
package org.sortes.multivariate.copula;

import org.jspecify.annotations.NullMarked;

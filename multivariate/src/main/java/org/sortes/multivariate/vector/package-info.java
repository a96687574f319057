/** The built-in random vectors, each with its provider. */
@NullMarked
package org.sortes.multivariate.vector;

import org.jspecify.annotations.NullMarked;

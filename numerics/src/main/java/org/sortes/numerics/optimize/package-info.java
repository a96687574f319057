/** Maximisers of functions of several variables. */
@NullMarked
package org.sortes.numerics.optimize;

import org.jspecify.annotations.NullMarked;

/** Special functions, relatively accurate far into their tails. Not for direct use. */
@NullMarked
package org.sortes.numerics.special;

import org.jspecify.annotations.NullMarked;

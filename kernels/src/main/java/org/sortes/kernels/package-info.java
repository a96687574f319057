/** Array arithmetic behind the samplers. Not for direct use. */
@NullMarked
package org.sortes.kernels;

import org.jspecify.annotations.NullMarked;

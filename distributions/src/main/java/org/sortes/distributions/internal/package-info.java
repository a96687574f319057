/** Special functions and numerical tools that the Sortes modules share. Not for direct use. */
@NullMarked
package org.sortes.distributions.internal;

import org.jspecify.annotations.NullMarked;

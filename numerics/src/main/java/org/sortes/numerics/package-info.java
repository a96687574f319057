/**
 * Root finders, optimisers and exact arithmetic that the Sortes modules share. Not for direct use.
 */
@NullMarked
package org.sortes.numerics;

import org.jspecify.annotations.NullMarked;

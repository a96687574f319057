/** Goodness-of-fit tests, the parametric bootstrap and the ranking of families. */
@NullMarked
package org.sortes.gof;

import org.jspecify.annotations.NullMarked;

/** Congruential engines, their modern descendants, and period analysis. */
@NullMarked
package org.sortes.rng.lcg;

import org.jspecify.annotations.NullMarked;

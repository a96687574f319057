/** The period and the spectral test of a congruential engine. */
@NullMarked
package org.sortes.rng.lcg;

import org.jspecify.annotations.NullMarked;

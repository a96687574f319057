/** The linear congruential engines. */
@NullMarked
package org.sortes.rng.lcg.congruential;

import org.jspecify.annotations.NullMarked;

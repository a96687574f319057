/** The default engine. */
@NullMarked
package org.sortes.rng.lcg.xoshiro;

import org.jspecify.annotations.NullMarked;

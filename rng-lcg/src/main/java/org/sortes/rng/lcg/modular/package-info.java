/** Arithmetic modulo any number up to 2^64. */
@NullMarked
package org.sortes.rng.lcg.modular;

import org.jspecify.annotations.NullMarked;

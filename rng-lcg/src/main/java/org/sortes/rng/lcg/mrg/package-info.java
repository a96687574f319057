/** L'Ecuyer's combined multiple recursive generator. */
@NullMarked
package org.sortes.rng.lcg.mrg;

import org.jspecify.annotations.NullMarked;

/** NumPy's default generator. */
@NullMarked
package org.sortes.rng.lcg.pcg;

import org.jspecify.annotations.NullMarked;

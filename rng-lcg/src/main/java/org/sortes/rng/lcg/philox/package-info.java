/** The counter-based engine, whose block function also hashes the other engines' positions. */
@NullMarked
package org.sortes.rng.lcg.philox;

import org.jspecify.annotations.NullMarked;

/** Distributions that are estimated without a family. Not part of the API. */
@NullMarked
package org.sortes.gof.empirical;

import org.jspecify.annotations.NullMarked;

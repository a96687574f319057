/** Samplers that add up independent terms. */
@NullMarked
package org.sortes.variates.inverse.sums;

import org.jspecify.annotations.NullMarked;

/** Formulas that continuous families share. Not part of the API. */
@NullMarked
package org.sortes.distributions.internal.continuous;

import org.jspecify.annotations.NullMarked;

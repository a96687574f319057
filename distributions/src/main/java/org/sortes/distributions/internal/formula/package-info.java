/** Arithmetic formulas, parsed and evaluated. */
@NullMarked
package org.sortes.distributions.internal.formula;

import org.jspecify.annotations.NullMarked;

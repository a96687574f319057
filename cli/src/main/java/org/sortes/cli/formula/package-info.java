/** Arithmetic formulas, as functions of one or two variables. */
@NullMarked
package org.sortes.cli.formula;

import org.jspecify.annotations.NullMarked;

/** The built-in designs. */
@NullMarked
package org.sortes.montecarlo.design;

import org.jspecify.annotations.NullMarked;

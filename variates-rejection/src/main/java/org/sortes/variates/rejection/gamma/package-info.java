/** Gamma values, and the families that are made of them. */
@NullMarked
package org.sortes.variates.rejection.gamma;

import org.jspecify.annotations.NullMarked;

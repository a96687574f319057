/** Inversion and alias tables for discrete distributions. */
@NullMarked
package org.sortes.variates.inverse.discrete;

import org.jspecify.annotations.NullMarked;

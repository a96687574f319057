/** Sampling by inversion, alias tables and composition. */
@NullMarked
package org.sortes.variates.inverse;

import org.jspecify.annotations.NullMarked;

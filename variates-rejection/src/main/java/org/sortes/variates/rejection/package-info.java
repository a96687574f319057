/** Sampling by rejection, with a given or an automatic envelope. */
@NullMarked
package org.sortes.variates.rejection;

import org.jspecify.annotations.NullMarked;

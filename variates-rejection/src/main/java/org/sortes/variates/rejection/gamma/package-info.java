/** Powers of one gamma value. */
@NullMarked
package org.sortes.variates.rejection.gamma;

import org.jspecify.annotations.NullMarked;

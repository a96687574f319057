/** The ziggurats and the classical normal generators. */
@NullMarked
package org.sortes.variates.normal;

import org.jspecify.annotations.NullMarked;

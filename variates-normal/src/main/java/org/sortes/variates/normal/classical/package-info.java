/** The normal generators of the textbooks. */
@NullMarked
package org.sortes.variates.normal.classical;

import org.jspecify.annotations.NullMarked;

/** The ziggurats, and the families that are functions of their values. */
@NullMarked
package org.sortes.variates.normal.ziggurat;

import org.jspecify.annotations.NullMarked;

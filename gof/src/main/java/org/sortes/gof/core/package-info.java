/** What all tests share: the transformed sample, the choice of route, the bootstrap. */
@NullMarked
package org.sortes.gof.core;

import org.jspecify.annotations.NullMarked;

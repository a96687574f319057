/** Likelihood equations that several families share. Not for direct use. */
@NullMarked
package org.sortes.distributions.internal.likelihood;

import org.jspecify.annotations.NullMarked;

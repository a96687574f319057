/** The method {@code strips}, and {@code fastest}, which mostly chooses it. */
@NullMarked
package org.sortes.variates.rejection.strips;

import org.jspecify.annotations.NullMarked;

/** The providers of rejection under a given or an automatic envelope. */
@NullMarked
package org.sortes.variates.rejection.envelope;

import org.jspecify.annotations.NullMarked;

/** Samplers that each serve one continuous family. */
@NullMarked
package org.sortes.variates.rejection.special;

import org.jspecify.annotations.NullMarked;

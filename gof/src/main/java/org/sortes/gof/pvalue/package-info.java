/** The null distributions of the statistics. Not part of the API. */
@NullMarked
package org.sortes.gof.pvalue;

import org.jspecify.annotations.NullMarked;

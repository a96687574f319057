/** The default and the table-free samplers of the integer families. */
@NullMarked
package org.sortes.variates.rejection.discrete;

import org.jspecify.annotations.NullMarked;

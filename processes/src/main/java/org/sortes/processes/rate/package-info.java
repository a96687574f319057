/** Rates that vary in time, their integrals, and the inverses of those. */
@NullMarked
package org.sortes.processes.rate;

import org.jspecify.annotations.NullMarked;

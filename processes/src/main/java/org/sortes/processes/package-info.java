/** Events in time: Poisson, renewal, Hawkes and marked processes, and checks against data. */
@NullMarked
package org.sortes.processes;

import org.jspecify.annotations.NullMarked;

/** Events in time and points in the plane. */
@NullMarked
package org.sortes.processes;

import org.jspecify.annotations.NullMarked;

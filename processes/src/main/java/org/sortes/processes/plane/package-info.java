/** Poisson points in a region of the plane, and the quadrat test. */
@NullMarked
package org.sortes.processes.plane;

import org.jspecify.annotations.NullMarked;

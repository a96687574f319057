/** Paths in continuous time, such as Brownian motion, drawn exactly on a grid of times. */
@NullMarked
package org.sortes.processes.path;

import org.jspecify.annotations.NullMarked;

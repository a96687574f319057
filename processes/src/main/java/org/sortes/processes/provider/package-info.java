/** The built-in types of processes, regions and paths, and their estimators. */
@NullMarked
package org.sortes.processes.provider;

import org.jspecify.annotations.NullMarked;

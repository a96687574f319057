/** The built-in process types and regions. */
@NullMarked
package org.sortes.processes.provider;

import org.jspecify.annotations.NullMarked;

/** The sortes command. */
@NullMarked
package org.sortes.cli;

import org.jspecify.annotations.NullMarked;

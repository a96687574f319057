/** The commands {@code events} and {@code points}. */
@NullMarked
package org.sortes.cli.process;

import org.jspecify.annotations.NullMarked;

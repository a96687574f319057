/** The {@code test} command. */
@NullMarked
package org.sortes.cli.assess;

import org.jspecify.annotations.NullMarked;

/** The {@code fit} command and its report. */
@NullMarked
package org.sortes.cli.fit;

import org.jspecify.annotations.NullMarked;

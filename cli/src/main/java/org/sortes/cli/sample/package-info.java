/** The {@code sample} command. */
@NullMarked
package org.sortes.cli.sample;

import org.jspecify.annotations.NullMarked;

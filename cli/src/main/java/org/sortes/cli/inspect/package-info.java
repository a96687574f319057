/** The commands that show what is installed, a distribution's functions, and an engine. */
@NullMarked
package org.sortes.cli.inspect;

import org.jspecify.annotations.NullMarked;

/** Where the command's bytes go, and how numbers and JSON are written. */
@NullMarked
package org.sortes.cli.io;

import org.jspecify.annotations.NullMarked;

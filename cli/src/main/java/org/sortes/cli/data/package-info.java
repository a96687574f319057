/** Reads columns of numbers from files as people save them. {@link DataOptions} is the way in. */
@NullMarked
package org.sortes.cli.data;

import org.jspecify.annotations.NullMarked;

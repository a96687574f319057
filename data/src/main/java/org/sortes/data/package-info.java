/**
 * Reads columns of numbers from files as people save them. {@link DataFile} is the way in.
 *
 * @since 0.2.0
 */
@NullMarked
package org.sortes.data;

import org.jspecify.annotations.NullMarked;

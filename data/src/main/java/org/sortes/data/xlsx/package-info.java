/**
 * The cells of an xlsx workbook (ECMA-376), in its transitional and its strict form. It stands on
 * the JDK's zip and XML readers, since the small libraries refuse or misread parts that the format
 * makes optional.
 */
@NullMarked
package org.sortes.data.xlsx;

import org.jspecify.annotations.NullMarked;

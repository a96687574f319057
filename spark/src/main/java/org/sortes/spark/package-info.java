/** Columns of variates on Apache Spark, with the same values however the work is divided. */
@NullMarked
package org.sortes.spark;

import org.jspecify.annotations.NullMarked;

/** The data source behind a table of variates. Public only for Spark; not part of the API. */
@NullMarked
package org.sortes.spark.internal;

import org.jspecify.annotations.NullMarked;

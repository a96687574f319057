/** Samplers of distributions that are represented as functions of simpler variables. */
@NullMarked
package org.sortes.variates.rejection.transformation;

import org.jspecify.annotations.NullMarked;

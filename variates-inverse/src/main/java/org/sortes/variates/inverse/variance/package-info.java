/**
 * Sources whose uniforms depend on each other, so that an average varies less. Sample from them by
 * {@code inversion}, which alone keeps the order of the uniforms.
 */
@NullMarked
package org.sortes.variates.inverse.variance;

import org.jspecify.annotations.NullMarked;

/** Samplers of truncations, mixtures and affine maps, made from the samplers of their parts. */
@NullMarked
package org.sortes.variates.inverse.combined;

import org.jspecify.annotations.NullMarked;

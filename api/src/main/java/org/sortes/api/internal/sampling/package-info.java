/** Skeletons of the built-in samplers. Not part of the API. */
@NullMarked
package org.sortes.api.internal.sampling;

import org.jspecify.annotations.NullMarked;

/**
 * The masses of the integer families, shared by their functions and their samplers. Nothing here
 * calls a function whose last bit varies between platforms.
 */
@NullMarked
package org.sortes.distributions.internal.discrete;

import org.jspecify.annotations.NullMarked;

/** Sources, distributions, samplers and tests of fit, and the interfaces that plugins implement. */
@NullMarked
package org.sortes.api;

import org.jspecify.annotations.NullMarked;

/** The providers through which specs find the built-in families. */
@NullMarked
package org.sortes.distributions.provider;

import org.jspecify.annotations.NullMarked;

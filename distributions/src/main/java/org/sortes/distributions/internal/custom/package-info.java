/** Derives a whole distribution from the one function that a user has. */
@NullMarked
package org.sortes.distributions.internal.custom;

import org.jspecify.annotations.NullMarked;

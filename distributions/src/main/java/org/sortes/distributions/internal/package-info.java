/** What all families share. Not part of the API. */
@NullMarked
package org.sortes.distributions.internal;

import org.jspecify.annotations.NullMarked;

/** The built-in tests. Not part of the API. */
@NullMarked
package org.sortes.gof.provider;

import org.jspecify.annotations.NullMarked;

/** Argument checks and text, shared by the Sortes modules. Not part of the API. */
@NullMarked
package org.sortes.api.internal;

import org.jspecify.annotations.NullMarked;

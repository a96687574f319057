/** Discovery for the plugin interfaces of other modules. */
@NullMarked
package org.sortes.api.internal.discovery;

import org.jspecify.annotations.NullMarked;

/** What events and points have in common. */
@NullMarked
package org.sortes.processes.internal;

import org.jspecify.annotations.NullMarked;

/**
 * Contract tests for plugins. Extend the class for your kind of provider, name the provider, and
 * JUnit runs the rest.
 *
 * <p>The seeds are fixed. Each statistical check has a false-alarm rate below 1e-6, so a failure is
 * a fault, not bad luck. A check that takes over a minute fails as a hang.
 */
@NullMarked
package org.sortes.tck;

import org.jspecify.annotations.NullMarked;

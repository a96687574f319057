/** Speed beside the peers, and the long check of the samplers. */
@NullMarked
package org.sortes.benchmarks;

import org.jspecify.annotations.NullMarked;

package org.sortes.montecarlo;

import java.util.function.IntConsumer;

/**
 * Runs that can be added to in stages. How they are cut into blocks does not depend on the threads.
 */
interface Experiment {
  /** Goes on until there are so many runs, and tells {@code made} of the size of each block. */
  Evidence extendTo(long runs, IntConsumer made);

  /** The number of runs at which to look again, after so many; 0 at the start. */
  long nextStage(long runs);

  /** The greatest number of runs up to the cap that makes a good last stage. */
  long lastStage(long cap);
}

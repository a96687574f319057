package org.sortes.processes;

import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * One run of a process, whose events are drawn as they are asked for, in constant memory. It takes
 * no uniforms ahead of the events it returns, and belongs to one thread.
 */
@FunctionalInterface
public interface Events {
  /**
   * Draws the next event.
   *
   * @return a time that is not before the last; infinity, from then on, once there are no more
   * @throws IllegalArgumentException if the rate or its bound proves invalid, or the search for the
   *     event reaches its limit
   */
  double next();

  /**
   * Fills a range with the times that repeated calls of {@link #next()} would give.
   *
   * @param times the array to write
   * @param from the first index
   * @param to the index after the last
   * @return the index after the last event, which is below {@code to} if the run has ended; the
   *     rest of the range may have been overwritten
   */
  default int fill(double[] times, int from, int to) {
    Objects.checkFromToIndex(from, to, times.length);
    for (int i = from; i < to; i++) {
      times[i] = next();
      if (times[i] == Double.POSITIVE_INFINITY) {
        return i;
      }
    }
    return to;
  }

  /**
   * Saves the run with its history and its source. The run itself is left as it is.
   *
   * @return a state that {@linkplain RunState#resume() resumes} with the next event
   * @throws UnsupportedOperationException if the process or the source cannot be saved
   * @since 0.2.0
   */
  default RunState runState() {
    throw new UnsupportedOperationException(
        "this run cannot be saved: its process implements neither Events.state nor restore");
  }

  /**
   * The remaining events. Do not make the stream parallel.
   *
   * @return their times, drawn as they are consumed
   */
  default DoubleStream doubles() {
    return DoubleStream.generate(this::next).takeWhile(Double::isFinite);
  }
}

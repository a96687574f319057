package org.sortes.processes.path;

import java.util.Objects;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;

/**
 * A path of one variable, stated by the distribution of each step. This is the shortest way to add
 * a process: its paths, its marginal distributions and its use with Sobol points all follow. Each
 * step inverts one uniform.
 *
 * @since 0.2.0
 */
public interface MarkovProcess extends PathProcess {
  /** {@return the value at time 0} */
  double initialValue();

  /**
   * The distribution of a later value, given an earlier one. It must be exact for steps of any
   * length.
   *
   * @param value the value at time {@code from}
   * @param from zero or more
   * @param until a later time
   * @return the distribution of the value then
   */
  Distribution transition(double value, double from, double until);

  @Override
  default double[] start() {
    return new double[] {initialValue()};
  }

  @Override
  default PathGenerator generator(TimeGrid grid) {
    return new InvertedSteps(this, grid);
  }

  @Override
  default Optional<Distribution> marginal(int variable, double time) {
    Objects.checkIndex(variable, 1);
    return Optional.of(transition(initialValue(), 0, Require.positive("time", time)));
  }
}

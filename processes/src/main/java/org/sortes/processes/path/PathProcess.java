package org.sortes.processes.path;

import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;

/**
 * One or more variables that move at random from time 0 on. It is immutable and thread-safe. Its
 * values on a grid of times are a {@link RandomVector}:
 *
 * <pre>{@code
 * RandomVector monthly = PathProcess.gbm(100, 0.05, 0.2).on(TimeGrid.regular(1, 12));
 * double[] prices = monthly.sampler(UniformSource.seeded(42)).sample();
 * }</pre>
 *
 * <p>The built-in processes take each step from its exact distribution, so a coarse grid adds no
 * error. They are serialized as the text of their specs. A process of your own implements {@link
 * #start()} and {@link #generator}, or else {@link MarkovProcess}.
 *
 * @since 0.2.0
 */
public interface PathProcess {
  /**
   * Finds a process by its spec.
   *
   * @param spec such as {@code gbm(start=100, drift=0.05, volatility=0.2)}
   * @return the process
   */
  static PathProcess parse(String spec) {
    return of(Spec.parse(spec));
  }

  /**
   * Finds a process by a spec that is already parsed.
   *
   * @param spec the type and its parameters
   * @return the process
   */
  static PathProcess of(Spec spec) {
    return PathType.installed().resolve(spec).create(spec);
  }

  /**
   * Brownian motion: X(t) = start + drift t + volatility W(t), for a standard Wiener process W.
   *
   * @param start the value at time 0
   * @param drift the mean change in a unit of time
   * @param volatility the standard deviation of that change; zero or more
   * @return the process
   */
  static PathProcess brownian(double start, double drift, double volatility) {
    return BrownianMotion.of(false, start, drift, volatility);
  }

  /**
   * Correlated Brownian motions.
   *
   * @param start the value of each of up to 300 variables at time 0
   * @param drift the mean change of each in a unit of time
   * @param volatility the standard deviation of each change; zero or more
   * @param correlation of the changes: symmetric and positive semi-definite, with a diagonal of 1
   * @return the process
   */
  static PathProcess brownian(
      double[] start, double[] drift, double[] volatility, double[][] correlation) {
    return new BrownianMotion(false, start, drift, volatility, correlation);
  }

  /**
   * Geometric Brownian motion: dS = drift S dt + volatility S dW, whose mean is start exp(drift t).
   * A grid on which a value could overflow is refused; a value can underflow to 0.
   *
   * @param start the value at time 0; above zero
   * @param drift the rate at which the mean grows
   * @param volatility the standard deviation of the change in ln S in a unit of time; zero or more
   * @return the process
   */
  static PathProcess gbm(double start, double drift, double volatility) {
    return BrownianMotion.of(true, start, drift, volatility);
  }

  /**
   * Correlated geometric Brownian motions.
   *
   * @param start the value of each of up to 300 variables at time 0; above zero
   * @param drift the rate at which each mean grows
   * @param volatility of each logarithm; zero or more
   * @param correlation of the changes in the logarithms: symmetric and positive semi-definite, with
   *     a diagonal of 1
   * @return the process
   */
  static PathProcess gbm(
      double[] start, double[] drift, double[] volatility, double[][] correlation) {
    return new BrownianMotion(true, start, drift, volatility, correlation);
  }

  /**
   * The Ornstein&ndash;Uhlenbeck process, or Vasicek model: dX = rate (mean &minus; X) dt +
   * volatility dW.
   *
   * @param start the value at time 0
   * @param mean the level that it returns to
   * @param rate how fast: the distance from the mean fades as exp(&minus;rate t); zero or more
   * @param volatility zero or more
   * @return the process
   */
  static PathProcess ou(double start, double mean, double rate, double volatility) {
    return new OrnsteinUhlenbeck(start, mean, rate, volatility);
  }

  /**
   * The Cox&ndash;Ingersoll&ndash;Ross process: dX = rate (mean &minus; X) dt + volatility &radic;X
   * dW. It is never negative. It touches zero if 2 rate mean &lt; volatility&sup2;, and its steps
   * are exact then too.
   *
   * @param start the value at time 0; zero or more
   * @param mean the level that it returns to; above zero
   * @param rate how fast; above zero
   * @param volatility above zero
   * @return the process
   */
  static PathProcess cir(double start, double mean, double rate, double volatility) {
    return new CoxIngersollRoss(start, mean, rate, volatility);
  }

  /** {@return a new array of each variable's value at time 0} */
  double[] start();

  /**
   * Prepares the steps of a grid. For the authors of processes: others call {@link #on}.
   *
   * @param grid the times
   * @return what draws the paths
   * @throws IllegalArgumentException if the process cannot be drawn on this grid
   */
  PathGenerator generator(TimeGrid grid);

  /**
   * The values at the times of a grid, without the start. With d variables, variable j at step i
   * has the index i d + j, counting from 0. The names count from 1: {@code x3} is the value at the
   * third time, and with several variables {@code x2_3} is the second variable then.
   *
   * <p>The vector's spec is {@code path(PROCESS, until=T, steps=K)} or {@code path(PROCESS,
   * times=[...])}. Its {@linkplain RandomVector#inversion() inversion} builds a Gaussian path by a
   * bridge: the first uniform decides the last value, the second the middle one, and so on.
   *
   * @param grid the times; a path has at most 1,000,000 values in all
   * @return the path as a random vector
   */
  default RandomVector on(TimeGrid grid) {
    return new GridPath(this, grid);
  }

  /**
   * The distribution of one variable at one time.
   *
   * @param variable which, from 0
   * @param time above zero
   * @return nothing if it is not known; the built-in processes know theirs
   */
  default Optional<Distribution> marginal(int variable, double time) {
    return Optional.empty();
  }

  /**
   * The spec that gives an equal process. Where there is one, {@code toString()} is its text.
   *
   * @return nothing unless overridden
   */
  default Optional<Spec> spec() {
    return Optional.empty();
  }
}

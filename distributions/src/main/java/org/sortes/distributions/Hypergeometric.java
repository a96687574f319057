package org.sortes.distributions;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.distributions.internal.discrete.SaddlePoint;

/**
 * The hypergeometric distribution, of the successes among n draws without replacement from a
 * population of N that holds K: P(k) = C(K, k) C(N &minus; K, n &minus; k)/C(N, n).
 *
 * <p>Its spec is {@code hypergeometric(population, successes, draws)}. These are N, K and n, and
 * the population may be any long.
 */
public final class Hypergeometric extends RatioBased {
  private final long population;
  private final long successes;
  private final long draws;

  private Hypergeometric(long population, long successes, long draws) {
    this.population = population;
    this.successes = successes;
    this.draws = draws;
  }

  /**
   * Makes the distribution.
   *
   * @param population zero or more
   * @param successes in [0, population]
   * @param draws in [0, population]
   * @return the distribution
   */
  public static Hypergeometric of(long population, long successes, long draws) {
    Require.whole("population", population, 0, Long.MAX_VALUE);
    Require.whole("successes", successes, 0, population);
    Require.whole("draws", draws, 0, population);
    return new Hypergeometric(population, successes, draws);
  }

  /**
   * The size of the population.
   *
   * @return the parameter {@code population}
   */
  public long population() {
    return population;
  }

  /**
   * The number of successes in the population.
   *
   * @return the parameter {@code successes}
   */
  public long successes() {
    return successes;
  }

  /**
   * The number drawn.
   *
   * @return the parameter {@code draws}
   */
  public long draws() {
    return draws;
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("hypergeometric")
        .with("population", population)
        .with("successes", successes)
        .with("draws", draws);
  }

  @Override
  MassCurve newCurve() {
    return new Curve(population, successes, draws);
  }

  @Override
  DD exactRatio(long k) {
    DD rise = DD.of(successes - k).multiply(DD.of(draws - k));
    return rise.divide(DD.of(k + 1).multiply(DD.of(population - successes - draws + k + 1)));
  }

  @Override
  public double mean() {
    return curve().mean();
  }

  @Override
  public double variance() {
    if (population < 2) {
      return 0;
    }
    double size = (double) population;
    return (double) successes
        / size
        * ((double) (population - successes) / size)
        * (double) draws
        * ((double) (population - draws) / (double) (population - 1));
  }

  @Override
  public double skewness() {
    if (population < 3 || variance() == 0) {
      return super.skewness();
    }
    double size = (double) population;
    return (double) (population - successes - successes)
        / size
        * ((double) (population - draws - draws) / (size - 2))
        / Math.sqrt(variance());
  }

  @Override
  public double excessKurtosis() {
    if (population < 4 || variance() == 0) {
      return super.excessKurtosis();
    }
    double size = (double) population;
    double held = (double) successes * (double) (population - successes);
    double drawn = (double) draws * (double) (population - draws);
    return ((size * (size + 1) - 6 * held - 6 * drawn) / variance() + 6 * (5 * size - 6))
        / ((size - 2) * (size - 3));
  }

  /** The hypergeometric masses, as probabilities of a fourfold table with fixed margins. */
  private static final class Curve extends MassCurve {
    // The least value of each cell: successes and failures, drawn and left.
    private final double drawnSuccesses;
    private final double drawnFailures;
    private final double leftSuccesses;
    private final double leftFailures;
    private final long mode;

    Curve(long population, long successes, long draws) {
      super(
          Math.max(0, draws - (population - successes)),
          Math.min(successes, draws),
          quotient(draws, successes, Math.max(1, population)));
      drawnSuccesses = (double) first();
      drawnFailures = (double) (draws - last());
      leftSuccesses = (double) (successes - last());
      leftFailures = (double) (population - successes - draws + first());
      // The mode is within one of the mean.
      long floor = Math.max(first(), Math.min(last(), floorOfMeanPlus(0)));
      mode = floor < last() && ratio(floor) > 1 ? floor + 1 : floor;
    }

    /** ab/c, whose whole part is exact. */
    private static DD quotient(long a, long b, long c) {
      long product = a * b;
      if (Math.multiplyHigh(a, b) == 0 && product >= 0) {
        return DD.of(product / c).add((double) (product % c) / (double) c);
      }
      BigInteger[] parts =
          BigInteger.valueOf(a)
              .multiply(BigInteger.valueOf(b))
              .divideAndRemainder(BigInteger.valueOf(c));
      return DD.of(parts[0].longValueExact()).add(parts[1].doubleValue() / (double) c);
    }

    @Override
    protected double logMassAt(double below, double above, double excess) {
      return SaddlePoint.logFourfold(
          drawnSuccesses + below,
          drawnFailures + above,
          leftSuccesses + above,
          leftFailures + below,
          excess);
    }

    @Override
    protected double ratioAt(double below, double above) {
      return (drawnFailures + above)
          * (leftSuccesses + above)
          / ((drawnSuccesses + below + 1) * (leftFailures + below + 1));
    }

    @Override
    public long turningPoint() {
      return mode;
    }
  }

  /**
   * The family in specs.
   *
   * @since 0.2.0
   */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("hypergeometric", "hypergeom"),
          "Successes among draws without replacement",
          Parameter.whole("population", 0, Long.MAX_VALUE),
          Parameter.whole("successes", 0, Long.MAX_VALUE),
          Parameter.whole("draws", 0, Long.MAX_VALUE));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(
          spec.wholeNumber("population"), spec.wholeNumber("successes"), spec.wholeNumber("draws"));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve);
    }

    /** The mean is draws * successes / population, which gives a start for any one of them. */
    private static void solve(EstimationProblem p) {
      p.sample().requireWholeFrom(0);
      double mean = p.sample().mean();
      if (p.open().length > 1) {
        throw new IllegalArgumentException("give two of population, successes and draws");
      }
      double max = p.sample().max();
      p.startAt(
          p.value(1) * p.value(2) / mean,
          Math.max(max, mean * p.value(0) / p.value(2)),
          Math.max(max, mean * p.value(0) / p.value(1)));
    }
  }
}

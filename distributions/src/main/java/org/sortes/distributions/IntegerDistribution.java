package org.sortes.distributions;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.distributions.family.Masses;
import org.sortes.distributions.internal.Overrides;
import org.sortes.distributions.internal.discrete.DensityMasses;
import org.sortes.distributions.internal.discrete.FallingSeries;
import org.sortes.distributions.internal.discrete.QuantileTies;
import org.sortes.distributions.internal.discrete.WholeSearch;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.special.Logarithms;

/**
 * The base class of a family on consecutive whole numbers. Implement {@link #logMassAt}. The tails,
 * quantiles and moments are summed when they are first asked for, unless you override them too.
 * This class checks arguments and deals with the points outside the support.
 *
 * <pre>{@code
 * public final class YuleSimon extends IntegerDistribution { // of shape 2
 *   protected double logMassAt(double k) { return log(4) - log(k) - log(k + 1) - log(k + 2); }
 *   public double lowerBound() { return 1; }
 *   public Optional<double[]> turningPoints() { return turnsAt(); }
 *   protected Spec toSpec() { return Spec.of("yule-simon"); }
 * }
 * }</pre>
 *
 * <p>The support is 0, 1, 2, ... unless a bound is overridden. A family that states one turning
 * point, or that it has none, is sampled exactly and in constant time by {@code table-rejection}.
 * Any other is sampled by {@code inversion}, and so is one whose values can pass 2<sup>61</sup>.
 */
public abstract class IntegerDistribution extends ParametricDistribution {
  private static final Overrides OVERRIDES = new Overrides(IntegerDistribution.class);

  /** Masses below the exponential of this add up to less than the least double. */
  private static final double LOG_NEGLIGIBLE = -800;

  /** How far from 0 the logarithm of the sum of the masses may be, by rounding. */
  private static final double WORST_LOG_MASS = 1e-6;

  private static final double SMALL_TAIL = 1e-3;

  /** Made on first use. Threads that race make equal ones. */
  private transient volatile @Nullable Custom summed;

  /**
   * For subclasses.
   *
   * @since 0.2.0
   */
  protected IntegerDistribution() {}

  /**
   * The log mass. If it lacks a normalising constant, {@link #logSum} finds that.
   *
   * @param k a whole number of the support
   * @return ln P(X = k)
   * @since 0.2.0
   */
  protected abstract double logMassAt(double k);

  /**
   * The mass, for a family that has it more accurately than as the exponential of its logarithm.
   *
   * @param k a whole number of the support
   * @return P(X = k)
   * @since 0.2.0
   */
  protected double massAt(double k) {
    return Elementary.exp(logMassAt(k));
  }

  /**
   * The probability of a tail. Each side must keep its digits where it is small. Unless overridden,
   * it is read from a table of running sums.
   *
   * @param k a whole number of the support, before the last
   * @param upper which tail
   * @return P(X &gt; k) if {@code upper}, else P(X &le; k)
   * @since 0.2.0
   */
  protected double tail(double k, boolean upper) {
    Custom table = summed();
    double p = upper ? table.survival(k) : table.cdf(k);
    // A table of very many values integrates its ends, which leaves a small tail about 8 digits.
    return p < SMALL_TAIL && table.cdfError() > 0 && fallsBeyond(k, upper)
        ? Elementary.exp(logSumBeyond(k, upper))
        : p;
  }

  /**
   * The logarithm of a tail. Unless overridden, one that underflows is summed from the log masses.
   *
   * @param k a whole number of the support, before the last
   * @param upper which tail
   * @return the logarithm of {@link #tail}
   * @since 0.2.0
   */
  protected double logTail(double k, boolean upper) {
    double p = tail(k, upper);
    if (p >= FAR_TAIL) {
      return p < 0.5 ? Elementary.log(p) : Elementary.log1p(-tail(k, !upper));
    }
    return logSumBeyond(k, upper);
  }

  private double logSumBeyond(double k, boolean upper) {
    return upper
        ? FallingSeries.logSum(this::logMassAt, k + 1, upperBound())
        : FallingSeries.logSum(this::logMassAt, k, lowerBound());
  }

  private boolean fallsBeyond(double k, boolean upper) {
    return turningPoints()
        .filter(turns -> Arrays.stream(turns).allMatch(turn -> upper ? turn <= k : turn >= k))
        .isPresent();
  }

  /**
   * Where to start the search for a quantile. A poor guess only costs time.
   *
   * @param p a probability in (0, 1)
   * @param upper which tail
   * @return a point near that at which {@link #tail} is p; the mode, unless overridden
   * @since 0.2.0
   */
  protected double guess(double p, boolean upper) {
    return turn();
  }

  /**
   * Sums a series over the support, for a normalising constant or a moment. The terms must fall
   * away, sooner or later, on both sides of the family's one {@linkplain #turningPoints turning
   * point}. The time is bounded, however many terms count.
   *
   * @param logTerm the logarithm of the term at a whole number, a smooth function
   * @return the logarithm of the sum, with an error of about 1e-13
   * @since 0.2.0
   */
  protected final double logSum(DoubleUnaryOperator logTerm) {
    double turn = turn();
    double lower = FallingSeries.logSum(logTerm, turn, lowerBound());
    if (turn >= upperBound()) {
      return lower;
    }
    double upper = FallingSeries.logSum(logTerm, turn + 1, upperBound());
    return Math.max(lower, upper) + Logarithms.log1pExp(-Math.abs(lower - upper));
  }

  /** The first turning point, or else a finite end: the lower if there is one. */
  private double turn() {
    double[] turns = turningPoints().orElse(new double[0]);
    double end = lowerBound() > -INFINITY ? lowerBound() : Math.min(0, upperBound());
    return turns.length > 0 ? Math.floor(turns[0]) : end;
  }

  /**
   * The masses as {@code table-rejection} reads them. A family overrides this only to be exact
   * beyond 2<sup>53</sup>.
   *
   * @return nothing, unless the family states at most one turning point and its values are within
   *     2<sup>61</sup> of zero
   * @since 0.2.0
   */
  public Optional<Masses> masses() {
    return turningPoints()
        .filter(turns -> turns.length <= 1)
        .flatMap(turns -> DensityMasses.of(this, turn()));
  }

  private Custom summed() {
    Custom known = summed;
    if (known == null) {
      known = sum();
      summed = known;
    }
    return known;
  }

  private Custom sum() {
    Definition definition = Custom.fromLogMass(this::logMassAt).on(lowerBound(), upperBound());
    Optional<double[]> turns = turningPoints();
    if (turns.isPresent()) {
      // Outside the turning points the masses are monotone, so the table can stop where they
      // vanish.
      double[] points = turns.get().length > 0 ? turns.get() : new double[] {turn()};
      double last = Math.floor(points[points.length - 1]);
      definition
          .modes(points)
          .on(
              FallingSeries.reach(this::logMassAt, turn(), lowerBound(), LOG_NEGLIGIBLE),
              FallingSeries.reach(this::logMassAt, last, upperBound(), LOG_NEGLIGIBLE));
    }
    return derive(definition, WORST_LOG_MASS);
  }

  @Override
  final Distribution sourceOfTails() {
    return OVERRIDES.has(this, "tail") ? this : summed();
  }

  @Override
  final String methodFromFunctions() {
    return masses().isPresent() ? "table-rejection" : "inversion";
  }

  /** Whether a whole or infinite k is below every value. */
  boolean isBelow(double k) {
    return k < lowerBound() || k == -INFINITY;
  }

  /** Whether x is above every value, or equal to the greatest if {@code inclusive}. */
  boolean isBeyond(double x, boolean inclusive) {
    return inclusive ? x >= upperBound() : x > upperBound() || x == INFINITY;
  }

  /** The sign of k - n, exactly, for a whole or infinite k. */
  static int compare(double k, long n) {
    return k >= 0x1p63 ? 1 : k < -0x1p63 ? -1 : Long.compare((long) k, n);
  }

  /** The least double that is not below n. */
  static double roundedUp(long n) {
    double nearest = (double) n;
    return compare(nearest, n) < 0 ? Math.nextUp(nearest) : nearest;
  }

  /** The greatest double that is not above n. */
  static double roundedDown(long n) {
    double nearest = (double) n;
    return compare(nearest, n) > 0 ? Math.nextDown(nearest) : nearest;
  }

  private boolean isValue(double x) {
    return Require.notNaN("x", x) == Math.floor(x) && !isBelow(x) && !isBeyond(x, false);
  }

  @Override
  public double density(double x) {
    return isValue(x) ? massAt(x) : 0;
  }

  @Override
  public double logDensity(double x) {
    return isValue(x) ? logMassAt(x) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double cdf(double x) {
    double k = Math.floor(Require.notNaN("x", x));
    return isBelow(k) ? 0 : isBeyond(k, true) ? 1 : tail(k, false);
  }

  @Override
  public double survival(double x) {
    double k = Math.floor(Require.notNaN("x", x));
    return isBelow(k) ? 1 : isBeyond(k, true) ? 0 : tail(k, true);
  }

  @Override
  public double logCdf(double x) {
    double k = Math.floor(Require.notNaN("x", x));
    if (isBelow(k)) {
      return Double.NEGATIVE_INFINITY;
    }
    return isBeyond(k, true) ? 0 : logTail(k, false);
  }

  @Override
  public double logSurvival(double x) {
    double k = Math.floor(Require.notNaN("x", x));
    if (isBelow(k)) {
      return 0;
    }
    return isBeyond(k, true) ? Double.NEGATIVE_INFINITY : logTail(k, true);
  }

  @Override
  public double quantile(double p) {
    if (Require.probability("p", p) == 0 || p == 1) {
      return p == 0 ? lowerBound() : upperBound();
    }
    double x = WholeSearch.least(k -> cdf(k) >= p, lowerBound(), upperBound(), guess(p, false));
    return QuantileTies.settle(this, p, false, x);
  }

  @Override
  public double inverseSurvival(double q) {
    if (Require.probability("q", q) == 0 || q == 1) {
      return q == 1 ? lowerBound() : upperBound();
    }
    double x = WholeSearch.least(k -> survival(k) <= q, lowerBound(), upperBound(), guess(q, true));
    return QuantileTies.settle(this, q, true, x);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double upperBound() {
    return INFINITY;
  }

  /** Sums numerically, unless overridden. */
  @Override
  public double mean() {
    return summed().mean();
  }

  /** Sums numerically, unless overridden. */
  @Override
  public double variance() {
    return summed().variance();
  }

  @Override
  public Kind kind() {
    return Kind.INTEGER;
  }
}

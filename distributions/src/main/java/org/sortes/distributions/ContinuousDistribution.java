package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.distributions.internal.Overrides;
import org.sortes.numerics.OrderedDoubles;
import org.sortes.numerics.QuantileSolver;

/**
 * The base class of a continuous family. Override what you have in closed form, for points inside
 * its support: any of {@link #logPdf}, {@link #tail} and {@link #inverseTail}. The rest is derived
 * numerically, as for a {@link Custom} distribution, when it is first asked for. This class checks
 * arguments, deals with points outside the support, and picks the tail in which a probability keeps
 * its digits.
 *
 * <pre>{@code
 * public final class HalfCauchy extends ContinuousDistribution {
 *   protected double logPdf(double x) { return log(2 / PI) - log1p(x * x); }
 *   protected double tail(double x, boolean upper) { return 2 / PI * atan(upper ? 1 / x : x); }
 *   public double lowerBound() { return 0; }
 *   public Optional<double[]> turningPoints() { return turnsAt(); }
 *   public Optional<Variable> representation() {
 *     return Optional.of(Variable.uniform().cauchyQuantile().abs());
 *   }
 *   protected Spec toSpec() { return Spec.of("half-cauchy"); }
 * }
 * }</pre>
 *
 * <p>The support is the whole line unless a bound is overridden. Fitting makes many instances, so a
 * constructor should only check and keep the parameters. {@link NormalBased}, {@link
 * ExponentialBased} and {@link GammaBased} supply the tails if your variable is a function of a
 * normal, exponential or gamma one.
 */
public abstract class ContinuousDistribution extends ParametricDistribution {
  private static final Overrides OVERRIDES = new Overrides(ContinuousDistribution.class);

  /** How far from 0 the logarithm of a density's integral may be, by the error of quadrature. */
  private static final double WORST_LOG_MASS = 1e-4;

  /** Made on first use. Threads that race make equal ones. */
  private transient volatile @Nullable Custom derived;

  /**
   * For subclasses.
   *
   * @since 0.2.0
   */
  protected ContinuousDistribution() {}

  /**
   * The log density. Unless overridden, it is derived from the tails.
   *
   * @param x a finite point of the support, ends included
   * @return the logarithm of the normalised density; at an end, its limit
   * @since 0.2.0
   */
  protected double logPdf(double x) {
    return states("pdf") ? log(pdf(x)) : derived().logDensity(x);
  }

  /**
   * The density, for a family that has it more accurately than as the exponential of its logarithm.
   *
   * @param x a finite point of the support, ends included
   * @return the density
   * @since 0.2.0
   */
  protected double pdf(double x) {
    return exp(logPdf(x));
  }

  /**
   * The probability of a tail. Each side must keep its digits where it is small, so neither is 1
   * minus the other there. Unless overridden, it is derived from the density, or else by {@link
   * #tailFromQuantiles}.
   *
   * @param x a point strictly inside the support
   * @param upper which tail
   * @return P(X &gt; x) if {@code upper}, else P(X &le; x)
   * @since 0.2.0
   */
  protected double tail(double x, boolean upper) {
    if (!statesDensity() && states("inverseTail")) {
      return tailFromQuantiles(x, upper);
    }
    return upper ? derived().survival(x) : derived().cdf(x);
  }

  /**
   * The logarithm of a tail below 1e-290. Unless overridden, it is derived from the log density.
   *
   * @param x a point strictly inside the support
   * @param upper which tail
   * @return the logarithm of {@link #tail}, which may have underflowed
   * @since 0.2.0
   */
  protected double logFarTail(double x, boolean upper) {
    if (!statesDensity()) {
      return log(tail(x, upper));
    }
    return upper ? derived().logSurvival(x) : derived().logCdf(x);
  }

  /**
   * The inverse of a tail. Unless overridden, it is found by {@link #solve}.
   *
   * @param p a probability in (0, 1/2]
   * @param upper which tail
   * @return the x at which {@link #tail} is p
   * @since 0.2.0
   */
  protected double inverseTail(double p, boolean upper) {
    if (sourceOfTails() instanceof Custom table) {
      return upper ? table.inverseSurvival(p) : table.quantile(p);
    }
    double[] turns = turningPoints().orElse(new double[0]);
    double inside = Math.min(Math.max(0, lowerBound() + 1), upperBound() - 1);
    return solve(p, upper, turns.length > 0 ? turns[upper ? turns.length - 1 : 0] : inside);
  }

  /**
   * Inverts a tail by Newton's method inside a bracket, in at most 150 steps.
   *
   * @param p a probability in (0, 1/2]
   * @param upper which tail
   * @param guess where to start; a poor one only costs time
   * @return the x at which {@link #tail} is p
   * @since 0.2.0
   */
  protected final double solve(double p, boolean upper, double guess) {
    // A step that overshoots needs only its side, which is no reason to derive a far tail.
    boolean plain = p >= FAR_TAIL && !states("logFarTail");
    return QuantileSolver.solve(
        x -> plain ? log(probability(x, upper)) : logProbability(x, upper),
        this::logPdf,
        p,
        upper,
        lowerBound(),
        upperBound(),
        guess);
  }

  /**
   * Finds a tail by bisecting {@link #inverseTail}, for a family defined by its quantiles.
   *
   * @param x a point of the support
   * @param upper which tail
   * @return P(X &gt; x) if {@code upper}, else P(X &le; x)
   * @since 0.2.0
   */
  protected final double tailFromQuantiles(double x, boolean upper) {
    boolean above = x > inverseTail(0.5, false);
    double beyond =
        OrderedDoubles.least(
            p -> above ? inverseTail(p, true) <= x : inverseTail(p, false) >= x,
            Double.MIN_VALUE,
            0.5);
    beyond = beyond == Double.MIN_VALUE ? 0 : beyond;
    return above == upper ? beyond : 1 - beyond;
  }

  private boolean states(String function) {
    return OVERRIDES.has(this, function);
  }

  final boolean statesDensity() {
    return states("logPdf") || states("pdf");
  }

  private Custom derived() {
    Custom known = derived;
    if (known == null) {
      known = derive();
      derived = known;
    }
    return known;
  }

  private Custom derive() {
    if (!statesDensity() && !states("tail") && !states("inverseTail")) {
      throw new IllegalStateException(
          getClass().getName() + " must override logPdf, tail or inverseTail");
    }
    Definition definition =
        statesDensity()
            ? Custom.fromLogDensity(this::logPdf)
            : Custom.fromCdf(this::cdf, this::survival);
    turningPoints().ifPresent(definition::breakPoints);
    return derive(definition.on(lowerBound(), upperBound()), WORST_LOG_MASS);
  }

  @Override
  final Distribution sourceOfTails() {
    return states("tail") || !statesDensity() ? this : derived();
  }

  @Override
  final String methodFromFunctions() {
    return states("inverseTail") ? "inversion" : "numerical-inversion";
  }

  @Override
  public double density(double x) {
    return supports(x) ? pdf(x) : 0;
  }

  @Override
  public double logDensity(double x) {
    return supports(x) ? logPdf(x) : -INFINITY;
  }

  @Override
  public double cdf(double x) {
    return probability(x, false);
  }

  @Override
  public double logCdf(double x) {
    return logProbability(x, false);
  }

  @Override
  public double survival(double x) {
    return probability(x, true);
  }

  @Override
  public double logSurvival(double x) {
    return logProbability(x, true);
  }

  @Override
  public double quantile(double p) {
    return invert(Require.probability("p", p), false);
  }

  @Override
  public double inverseSurvival(double q) {
    return invert(Require.probability("q", q), true);
  }

  @Override
  public double lowerBound() {
    return -INFINITY;
  }

  @Override
  public double upperBound() {
    return INFINITY;
  }

  /** Integrates numerically, unless overridden. */
  @Override
  public double mean() {
    return derived().mean();
  }

  /** Integrates numerically, unless overridden. */
  @Override
  public double variance() {
    return derived().variance();
  }

  private boolean supports(double x) {
    return Double.isFinite(Require.notNaN("x", x)) && x >= lowerBound() && x <= upperBound();
  }

  private boolean isInside(double x) {
    return x > lowerBound() && x < upperBound();
  }

  private double probability(double x, boolean upper) {
    if (isInside(x)) {
      double p = tail(x, upper);
      return p > 1 ? 1 : p;
    }
    return (Require.notNaN("x", x) >= upperBound()) == upper ? 0 : 1;
  }

  private double logProbability(double x, boolean upper) {
    double p = probability(x, upper);
    // Up to 0.9 the logarithm loses at most a digit, which spares most second evaluations.
    if (p > 0.9) {
      return log1p(-probability(x, !upper));
    }
    return p < FAR_TAIL && isInside(x) ? logFarTail(x, upper) : log(p);
  }

  private double invert(double p, boolean upper) {
    boolean flip = p > 0.5;
    double small = flip ? 1 - p : p;
    boolean side = upper != flip;
    if (small == 0) {
      return side ? upperBound() : lowerBound();
    }
    return Math.min(Math.max(inverseTail(small, side), lowerBound()), upperBound());
  }
}

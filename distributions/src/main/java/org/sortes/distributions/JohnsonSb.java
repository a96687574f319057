package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.log;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.LogisticNormal;

/**
 * Johnson's bounded distribution S<sub>B</sub>: P(X &le; x) = &Phi;(gamma + delta ln(y / (1 &minus;
 * y))) for y = (x &minus; location) / scale in (0, 1).
 *
 * <p>Its spec is {@code johnson-sb(gamma, delta, location=0, scale=1)}. Below a delta of 1/&radic;2
 * it can have two modes.
 *
 * @since 0.2.0
 */
public final class JohnsonSb extends NormalBased {
  private final double gamma;
  private final double delta;
  private final double location;
  private final double scale;
  private final LogisticNormal curve;

  private JohnsonSb(double gamma, double delta, double location, double scale) {
    this.gamma = gamma;
    this.delta = delta;
    this.location = location;
    this.scale = scale;
    curve = new LogisticNormal(-gamma / delta, 1 / delta, location, scale);
  }

  /**
   * Makes the distribution.
   *
   * @param gamma the shape that sets the skew, in [-1e100, 1e100]
   * @param delta the shape that sets the concentration, in [1e-100, 1e100]
   * @param location the lower bound, in [-1e300, 1e300]
   * @param scale the length of the range, in [1e-300, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static JohnsonSb of(double gamma, double delta, double location, double scale) {
    Require.within("gamma", gamma, -1e100, 1e100);
    Limits.squarable("delta", delta);
    Limits.location("location", location);
    Limits.invertible("scale", scale);
    Limits.ordered("location", location, "location + scale", location + scale);
    return new JohnsonSb(gamma + 0.0, delta, location, scale);
  }

  /** {@return the shape that sets the skew} */
  public double gamma() {
    return gamma;
  }

  /** {@return the shape that sets the concentration} */
  public double delta() {
    return delta;
  }

  /** {@return the lower bound} */
  public double location() {
    return location;
  }

  /** {@return the length of the range} */
  public double scale() {
    return scale;
  }

  @Override
  protected double logPdf(double x) {
    return curve.logDensity(x);
  }

  @Override
  protected double standardize(double x) {
    return curve.standardize(x);
  }

  @Override
  protected double restore(double z) {
    return curve.restore(z);
  }

  @Override
  public double lowerBound() {
    return location;
  }

  @Override
  public double upperBound() {
    return location + scale;
  }

  @Override
  public double mean() {
    return curve.mean();
  }

  @Override
  public double variance() {
    return curve.variance();
  }

  @Override
  public double entropy() {
    return curve.entropy();
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(curve.turningPoints());
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("johnson-sb")
        .with("gamma", gamma)
        .with("delta", delta)
        .with("location", location)
        .with("scale", scale);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("johnson-sb", "johnsonsb"),
          "A normal variable bent into a bounded range",
          Parameter.real("gamma"),
          Parameter.positive("delta"),
          Parameter.real("location").withDefault(0),
          Parameter.positive("scale").withDefault(1));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1), read(spec, 2), read(spec, 3));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start).triedFor(MEASUREMENTS, SECOND);
    }

    /** The ends a little beyond the data, and the normal fit of the logits. */
    private static double[] start(Sample sample) {
      double margin = (sample.max() - sample.min()) / 10;
      double lower = sample.min() - margin;
      double upper = sample.max() + margin;
      Sample logits = sample.thinned(1000).map(x -> log((x - lower) / (upper - x)));
      return new double[] {-logits.mean() / logits.sd(), 1 / logits.sd(), lower, upper - lower};
    }
  }
}

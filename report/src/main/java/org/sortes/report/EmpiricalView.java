package org.sortes.report;

import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.UniformSource;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ObservationsBuilder;
import org.sortes.gof.EmpiricalCdf;
import org.sortes.gof.EmpiricalCdf.Step;

/** The empirical distribution of some observations, as the charts look at it. */
final class EmpiricalView {
  /** Apart from the streams of the resamples and of the tested part. */
  private static final long STREAM = Long.MAX_VALUE - 3;

  /**
   * A point that the empirical distribution function passes through.
   *
   * @param atJump whether it is halfway up a jump, and not at the end of an interval
   */
  record Dot(double value, double p, boolean atJump) {}

  private final Observations data;
  private final EmpiricalCdf cdf;
  private final List<Step> steps;

  EmpiricalView(Observations data) {
    this.data = data;
    cdf = EmpiricalCdf.of(data);
    steps = cdf.steps();
  }

  /**
   * The rows to draw: all, or one at random from each stretch if they are more than {@code most}.
   * Angles are turned into the model's own range.
   */
  static Observations shown(Observations all, int most, Distribution model, long seed) {
    double period = model.circularPeriod().orElse(0);
    if (all.rows() <= most && period == 0) {
      return all;
    }
    UniformSource source = UniformSource.seeded(seed).stream(STREAM);
    Observations recorded = all.rounded(0);
    ObservationsBuilder part = Observations.builder();
    int size = Math.min(most, all.rows());
    for (long i = 0; i < size; i++) {
      long from = i * all.rows() / size;
      long to = (i + 1) * all.rows() / size;
      int row = (int) (from + source.nextLong(to - from));
      double turns =
          period == 0 ? 0 : period * Math.floor((all.value(row) - model.lowerBound()) / period);
      part.add(recorded.lower(row) - turns, recorded.upper(row) - turns, all.count(row));
    }
    return part.build().rounded(all.step().orElse(0));
  }

  Observations data() {
    return data;
  }

  List<Step> steps() {
    return steps;
  }

  String method() {
    return cdf.method().replace('-', '\u2013');
  }

  /** The first step that reaches the height p. */
  private Step stepAt(double p) {
    int low = 0;
    for (int high = steps.size() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (steps.get(middle).after() >= p) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return steps.get(low);
  }

  /** A finite value at about the height p. */
  double quantile(double p) {
    Step step = stepAt(p);
    boolean low = Double.isInfinite(step.upper()) || (p == 0 && Double.isFinite(step.lower()));
    return low ? step.lower() : step.upper();
  }

  /** The dot nearest to the height p, unless the data say nothing of where that is. */
  Optional<Dot> dotAt(double p) {
    return dot(stepAt(p));
  }

  static Optional<Dot> dot(Step step) {
    if (step.after() <= step.before()) {
      return Optional.empty();
    } else if (step.lower() == step.upper()) {
      return Optional.of(new Dot(step.upper(), (step.before() + step.after()) / 2, true));
    }
    return Double.isFinite(step.upper()) && step.after() < 1 - 1e-9
        ? Optional.of(new Dot(step.upper(), step.after(), false))
        : Optional.empty();
  }

  /** The height that a model has at a dot. */
  double height(Distribution model, Dot dot) {
    double x = dot.value();
    double half = data.step().orElse(0) / 2;
    if (!dot.atJump()) {
      return model.cdf(x);
    }
    return half > 0
        ? (model.cdf(x - half) + model.cdf(x + half)) / 2
        : model.cdf(x) - model.mass(x) / 2;
  }
}

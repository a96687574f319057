package org.sortes.processes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.numerics.optimize.Axis;
import org.sortes.numerics.optimize.NelderMead;
import org.sortes.numerics.optimize.TrustRegion;

/**
 * Fits any process that has a rate, knowing only the ranges of its parameters. It tries values that
 * suit the time scale of the events, climbs from the best few by the simplex method, and finishes
 * by Newton's method, which proves the maximum and gives the standard errors.
 */
final class LikelihoodSearch implements ProcessFitting {
  private static final int TRIALS = 256;
  private static final int CLIMBS = 3;
  private static final int MAX_STEPS = 60;

  /** In the log-likelihood of one event. */
  private static final double TOLERANCE = 1e-9;

  private final ProcessType type;
  private final Spec spec;
  private final List<Parameter> free;
  private final Axis[] axes;

  /** The coordinates of the estimate for similar events, or null. */
  private final double @Nullable [] start;

  private LikelihoodSearch(
      ProcessType type, Spec spec, List<Parameter> free, double @Nullable [] start) {
    this.type = type;
    this.spec = spec;
    this.free = free;
    this.start = start;
    axes = free.stream().map(p -> new Axis(p.lowerBound(), p.upperBound())).toArray(Axis[]::new);
  }

  /** A parameter without a default may be optional, so a spec that gives a process is complete. */
  static LikelihoodSearch of(ProcessType type, Spec spec) {
    List<Parameter> free = type.parameters().stream().filter(p -> isFree(p, spec)).toList();
    boolean complete =
        free.isEmpty() || (spec.names().stream().noneMatch(spec::isUnknown) && creates(type, spec));
    return new LikelihoodSearch(type, spec, complete ? List.of() : free, null);
  }

  private static boolean isFree(Parameter parameter, Spec spec) {
    boolean real =
        parameter.type() == Parameter.Type.OPEN || parameter.type() == Parameter.Type.CLOSED;
    boolean leftOut =
        !spec.has(parameter.name())
            && parameter.alternative().filter(spec::has).isEmpty()
            && parameter.defaultValue().isEmpty();
    return real && (leftOut || spec.isUnknown(parameter.name()));
  }

  private static boolean creates(ProcessType type, Spec spec) {
    try {
      type.create(spec);
      return true;
    } catch (IllegalArgumentException incomplete) {
      return false;
    }
  }

  @Override
  public List<String> estimated() {
    return free.stream().map(Parameter::name).toList();
  }

  @Override
  public EventProcess process(Map<String, Double> estimates) {
    Spec full = spec;
    for (Parameter parameter : free) {
      double value = Objects.requireNonNull(estimates.get(parameter.name()), parameter.name());
      full = full.with(parameter.name(), value);
      parameter.read(full); // Checks its range, which a plugin may leave to its caller.
    }
    return type.create(full);
  }

  private Map<String, Double> values(double[] point) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int j = 0; j < point.length; j++) {
      values.put(free.get(j).name(), axes[j].value(point[j]));
    }
    return values;
  }

  @Override
  public ProcessFitting near(double[] events, double from, double until) {
    return new LikelihoodSearch(
        type, spec, free, new Climb(events, from, until).toTheTop().point());
  }

  @Override
  public ProcessEstimate fit(double[] events, double from, double until) {
    Climb climb = new Climb(events, from, until);
    TrustRegion top = climb.toTheTop();
    double[] point = top.point();
    Map<String, Double> values = values(point);
    ProcessEstimate estimate =
        ProcessEstimate.of(process(values), values, top.value() * events.length);
    if (climb.outcome != TrustRegion.Outcome.PEAK) {
      return estimate.withWarning(
          "the likelihood has no smooth peak: it is highest on a ridge, at a corner or at the end"
              + " of a range, so the estimates have no standard errors");
    }
    double[][] covariance = top.covariance();
    Map<String, Double> errors = new LinkedHashMap<>();
    for (int j = 0; j < point.length; j++) {
      double error = Math.sqrt(covariance[j][j] / events.length);
      errors.put(free.get(j).name(), axes[j].slope(point[j]) * error);
    }
    return estimate.withStandardErrors(errors);
  }

  /** The search for one set of events. */
  private final class Climb implements TrustRegion.Objective {
    private record Trial(int index, double height) {}

    private final double[] events;
    private final double from;
    private final double until;
    private String lastFailure = "the events are impossible for every value tried";
    private TrustRegion.Outcome outcome = TrustRegion.Outcome.STALLED;

    Climb(double[] events, double from, double until) {
      this.events = events;
      this.from = from;
      this.until = until;
    }

    @Override
    public double value(double[] point) {
      try {
        double mean = process(values(point)).logLikelihood(events, from, until) / events.length;
        return Double.isFinite(mean) ? mean : Double.NEGATIVE_INFINITY;
      } catch (IllegalArgumentException | ArithmeticException invalid) {
        lastFailure = String.valueOf(invalid.getMessage());
        return Double.NEGATIVE_INFINITY;
      }
    }

    TrustRegion toTheTop() {
      boolean warm = start != null && Double.isFinite(value(start));
      if (start != null && warm) {
        TrustRegion direct = polished(start);
        if (outcome == TrustRegion.Outcome.PEAK || outcome == TrustRegion.Outcome.LEVEL) {
          return direct;
        }
      }
      NelderMead best = null;
      boolean settled = false;
      for (double[] point : start != null && warm ? List.of(start) : bestTrials()) {
        NelderMead simplex = new NelderMead(this::value, point, steps(point));
        boolean converged = simplex.climb(TOLERANCE);
        if (best == null || simplex.height() > best.height()) {
          best = simplex;
          settled = converged;
        }
      }
      if (best == null) {
        throw new IllegalArgumentException(lastFailure);
      }
      TrustRegion top = polished(best.best());
      if (outcome == TrustRegion.Outcome.RISING
          || (outcome == TrustRegion.Outcome.STALLED && !settled)) {
        throw new IllegalArgumentException("the search for a maximum did not converge");
      }
      return top;
    }

    private TrustRegion polished(double[] point) {
      TrustRegion region = new TrustRegion(this, axes, point, steps(point));
      outcome = region.climb(TOLERANCE, MAX_STEPS);
      return region;
    }

    private double[] steps(double[] point) {
      double[] steps = new double[point.length];
      Arrays.setAll(steps, j -> axes[j].isLinear() && point[j] != 0 ? Math.abs(point[j]) / 2 : 1);
      return steps;
    }

    /** Random combinations of each parameter's candidates; the seed is fixed. */
    private List<double[]> bestTrials() {
      double[][] candidates = Arrays.stream(axes).map(this::candidates).toArray(double[][]::new);
      UniformSource source = UniformSource.seeded(0);
      List<double[]> points = new ArrayList<>();
      List<Trial> trials = new ArrayList<>();
      for (int i = 0; i < TRIALS; i++) {
        double[] point = new double[axes.length];
        Arrays.setAll(
            point, j -> candidates[j][(int) (source.nextUniform() * candidates[j].length)]);
        if (points.stream().noneMatch(earlier -> Arrays.equals(earlier, point))) {
          trials.add(new Trial(points.size(), value(point)));
          points.add(point);
        }
      }
      return trials.stream()
          .filter(trial -> Double.isFinite(trial.height))
          .sorted(Comparator.comparingDouble(Trial::height).reversed())
          .limit(CLIMBS)
          .map(trial -> points.get(trial.index))
          .toList();
    }

    /** What a shape, a rate, a duration or a moment in time would be for these events. */
    private double[] candidates(Axis axis) {
      double length = until - from;
      double rate = events.length / length;
      DoubleStream values =
          DoubleStream.of(
              rate, rate / 4, 4 * rate, 1 / rate, 1 / length, length, from + length / 2);
      DoubleStream plain = axis.isLinear() ? DoubleStream.of(0, 1) : DoubleStream.of(0, -1, 1);
      return DoubleStream.concat(plain, values.map(axis::coordinate))
          .filter(Double::isFinite)
          .distinct()
          .toArray();
    }
  }
}

package org.sortes.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.kernels.Elementary;
import org.sortes.processes.internal.Limits;
import org.sortes.processes.rate.Clock;
import org.sortes.processes.rate.ConstantRate;
import org.sortes.processes.rate.CumulativeRate;
import org.sortes.processes.rate.FunctionRate;
import org.sortes.processes.rate.Rate;
import org.sortes.processes.rate.Segments;

/**
 * Events that come independently of one another, at a constant or a varying rate. A function that
 * is given here must be thread-safe and must depend on the time alone. It is never called outside
 * the interval of a run.
 *
 * <p>The methods are:
 *
 * <ul>
 *   <li>{@code ziggurat-gaps}, the default for a constant rate: a sum of ziggurat exponentials.
 *   <li>{@code gaps}, for a constant rate: t &larr; t &minus; ln(U)/&lambda;.
 *   <li>{@code inversion}, the default for any other rate: the next event comes when the cumulative
 *       rate has grown by &minus;ln(1 &minus; U).
 *   <li>{@code thinning}, the default with one bound: {@code gaps} at the bound, and a time is kept
 *       if a fresh U &le; rate/bound.
 *   <li>{@code piecewise-thinning}, the default with a table of bounds: the same, with a gap that
 *       passes the end of an interval carried into the next.
 * </ul>
 */
public final class PoissonProcess implements EventProcess {
  private static final String ZIGGURAT_GAPS = "ziggurat-gaps";
  private static final String GAPS = "gaps";
  private static final String INVERSION = "inversion";
  private static final String THINNING = "thinning";
  private static final String PIECEWISE = "piecewise-thinning";

  private final Rate rate;
  private final String name;
  private final String method;
  private final Rate.@Nullable Pointwise givenBound;

  /** The rate of the candidates, if the method is a thinning. */
  private final Rate.@Nullable Pointwise envelope;

  private PoissonProcess(
      Rate rate, String name, String method, Rate.@Nullable Pointwise givenBound) {
    this.rate = rate;
    this.name = name;
    this.method = method;
    this.givenBound = givenBound;
    envelope = method.equals(THINNING) || method.equals(PIECEWISE) ? envelope() : null;
  }

  private Rate.Pointwise envelope() {
    if (!(rate instanceof Rate.Pointwise own)) {
      throw new IllegalArgumentException("thinning needs the rate itself, and not its integral");
    }
    Rate.Pointwise bound = givenBound == null ? own : givenBound;
    if (bound instanceof Segments table) {
      return method.equals(THINNING) ? new ConstantRate(table.max()) : table.ceiling();
    }
    return bound;
  }

  /**
   * A constant rate.
   *
   * @param rate the mean number of events in a unit of time; zero or more
   * @return the process
   */
  public static PoissonProcess withRate(double rate) {
    double checked = Math.abs(Require.nonNegative("rate", rate)); // -0 would give gaps of -inf
    return new PoissonProcess(
        new ConstantRate(checked), "poisson(rate=" + Text.of(checked) + ")", ZIGGURAT_GAPS, null);
  }

  /**
   * A rate function. Unless it is given a bound it is integrated numerically, and a peak narrower
   * than the {@linkplain #withResolution resolution} may be missed.
   *
   * @param rate finite and not negative at every time
   * @return the process
   */
  public static PoissonProcess withRate(DoubleUnaryOperator rate) {
    Rate function = new FunctionRate(Objects.requireNonNull(rate, "rate"), "the rate at time", 0);
    return new PoissonProcess(function, "a Poisson process with a rate function", INVERSION, null);
  }

  /**
   * A rate from a table.
   *
   * @param table the rates
   * @return the process
   */
  public static PoissonProcess withRate(RateTable table) {
    return new PoissonProcess(
        table.segments(), "a Poisson process with a rate table", INVERSION, null);
  }

  /**
   * A rate given by its integral. Each event is found as a root, so no peak is missed.
   *
   * @param cumulative a continuous function that never falls; only its differences count
   * @return the process
   */
  public static PoissonProcess withCumulativeRate(DoubleUnaryOperator cumulative) {
    return integrated(cumulative, null);
  }

  /**
   * A rate given by its integral and the inverse of that, which saves the search for a root.
   *
   * @param cumulative a continuous function that never falls
   * @param inverse the time at which it reaches a value, or infinity if it never does
   * @return the process
   */
  public static PoissonProcess withCumulativeRate(
      DoubleUnaryOperator cumulative, DoubleUnaryOperator inverse) {
    return integrated(cumulative, Objects.requireNonNull(inverse, "inverse"));
  }

  private static PoissonProcess integrated(
      DoubleUnaryOperator cumulative, @Nullable DoubleUnaryOperator inverse) {
    Rate rate = new CumulativeRate(Objects.requireNonNull(cumulative, "cumulative"), inverse);
    return new PoissonProcess(rate, "a Poisson process with a cumulative rate", INVERSION, null);
  }

  /**
   * Gives a bound, and chooses {@code thinning}. A rate seen above the bound is an exception.
   *
   * @param bound a number that the rate never exceeds
   * @return a new process
   */
  public PoissonProcess withBound(double bound) {
    return new PoissonProcess(
        rate, name, THINNING, new ConstantRate(Require.positive("bound", bound)));
  }

  /**
   * Gives a bound for each interval, and chooses {@code piecewise-thinning}.
   *
   * @param bounds steps that the rate never exceeds; a linear table counts as the steps above it
   * @return a new process
   */
  public PoissonProcess withBounds(RateTable bounds) {
    return new PoissonProcess(rate, name, PIECEWISE, bounds.segments());
  }

  /**
   * Sets how closely numerical integration probes a rate function. By default the distance grows:
   * it is at most 1/131,072 of the time since the start, or of one unit before then.
   *
   * @param distance the time between probes
   * @return a new process
   * @throws IllegalArgumentException unless the rate is a function
   */
  public PoissonProcess withResolution(double distance) {
    if (!(rate instanceof FunctionRate function)) {
      throw new IllegalArgumentException("only a rate function has a resolution, unlike " + name);
    }
    Rate probed = function.withResolution(Require.positive("resolution", distance));
    return new PoissonProcess(probed, name, method, givenBound);
  }

  @Override
  public PoissonProcess withMethod(String method) {
    List<String> usable = new ArrayList<>(List.of(INVERSION));
    if (rate instanceof ConstantRate) {
      usable.addAll(List.of(GAPS, ZIGGURAT_GAPS));
    }
    boolean unbounded = rate instanceof FunctionRate && givenBound == null;
    if (rate instanceof Rate.Pointwise && !unbounded) {
      usable.addAll(List.of(THINNING, PIECEWISE));
    }
    String id = method.toLowerCase(Locale.ROOT);
    if (!usable.contains(id)) {
      throw new IllegalArgumentException(
          "the method "
              + Text.quoted(method)
              + " does not apply to "
              + name
              + "; use "
              + String.join(" or ", usable)
              + (unbounded ? ", or give a bound for thinning" : ""));
    }
    return new PoissonProcess(rate, name, id, givenBound);
  }

  /** {@return the name of the method in use} */
  public String method() {
    return method;
  }

  /**
   * The mean number of events in an interval.
   *
   * @param from the start
   * @param until the end
   * @return the integral of the rate
   */
  public double expectedCount(double from, double until) {
    Limits.interval(from, Require.finite("until", until));
    return rate.integral(from, until);
  }

  @Override
  public Events events(UniformSource source, double from, double until) {
    Limits.interval(from, until);
    if (envelope != null) {
      // Candidates would go on for ever after a table has fallen silent.
      double end =
          Math.min(
              until, rate instanceof Segments table ? Math.max(from, table.silentFrom()) : until);
      return givenBound == null && envelope instanceof Segments ceiling
          ? Thinning.ofTable(ceiling, (Segments) rate, source, from, end)
          : Thinning.under(envelope, (Rate.Pointwise) rate, source, from, end);
    }
    if (method.equals(ZIGGURAT_GAPS)
        && rate instanceof ConstantRate constant
        && constant.rate() >= Double.MIN_NORMAL) {
      return new ZigguratGaps(constant.rate(), source, from, until);
    }
    Clock clock = rate.clock(from, until);
    return method.equals(INVERSION)
        ? Times.upTo(until, () -> clock.advance(-Elementary.log1p(-source.nextUniform())))
        : Times.upTo(until, () -> clock.advance(-Elementary.log(source.nextUniform())));
  }

  @Override
  public double[] sample(UniformSource source, double from, double until, int limit) {
    Limits.interval(from, Require.finite("until", until));
    // The integral of a function could cost more than the run, so its array grows as it fills.
    double mean = rate instanceof FunctionRate ? 0 : rate.integral(from, until);
    int capacity = Limits.capacity(mean, limit, "events");
    if (envelope != null) {
      Limits.candidates(envelope.integral(from, until));
    }
    return Times.collect(events(source, from, until), capacity, limit);
  }

  @Override
  public double[] cumulativeRate(double[] events, double from, double[] times) {
    return rate.cumulative(from, Times.ascending("times", from, times));
  }

  /** Tells whether the rate is known to be zero at a time and on both sides of it. */
  boolean isSilentAround(double time, double from, double until) {
    double reach = 0x1p-20 * (until - from);
    return rate instanceof Rate.Pointwise known
        && time > from
        && time < until
        && known.at(time) == 0
        && known.at(Math.max(Math.nextUp(from), time - reach)) == 0
        && known.at(Math.min(Math.nextDown(until), time + reach)) == 0;
  }

  @Override
  public String toString() {
    return name;
  }
}

package org.sortes.processes;

import static org.sortes.processes.PoissonMethods.INVERSION;
import static org.sortes.processes.PoissonMethods.PIECEWISE;
import static org.sortes.processes.PoissonMethods.THINNING;
import static org.sortes.processes.PoissonMethods.ZIGGURAT_GAPS;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.api.internal.Text;
import org.sortes.kernels.Elementary;
import org.sortes.processes.internal.Formulas;
import org.sortes.processes.internal.Limits;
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
public final class PoissonProcess implements EventProcess, Serializable {
  private static final String ID = "poisson";

  private final Rate rate;

  /** Without the method; null if a function or a table of the process has no spec. */
  private final @Nullable Spec spec;

  private final String method;
  private final Rate.@Nullable Pointwise givenBound;

  /** The rate of the candidates, if the method is a thinning. */
  private final Rate.@Nullable Pointwise envelope;

  private PoissonProcess(
      Rate rate, @Nullable Spec spec, String method, Rate.@Nullable Pointwise givenBound) {
    this.rate = rate;
    this.spec = spec;
    this.method = method;
    this.givenBound = givenBound;
    envelope = PoissonMethods.envelope(method, rate, givenBound);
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
        new ConstantRate(checked), Spec.of(ID).with("rate", checked), ZIGGURAT_GAPS, null);
  }

  /**
   * A rate function. Unless it is given a bound it is integrated numerically, and a peak narrower
   * than the {@linkplain #withResolution resolution} may be missed.
   *
   * @param rate finite and not negative at every time
   * @return the process
   */
  public static PoissonProcess withRate(DoubleUnaryOperator rate) {
    return varying(Objects.requireNonNull(rate, "rate"), null);
  }

  /**
   * A rate given as a formula. Unlike a Java function it is part of the process's spec.
   *
   * @param formula in t, such as {@code 50 + 40*sin(2*pi*t/24)}; a plain number is a constant rate
   * @return the process
   * @since 0.2.0
   */
  public static PoissonProcess withRate(String formula) {
    DoubleUnaryOperator function = Formulas.of(formula, "t");
    return Formulas.isNumber(formula)
        ? withRate(function.applyAsDouble(0))
        : varying(function, Spec.of(ID).with("rate", formula));
  }

  private static PoissonProcess varying(DoubleUnaryOperator rate, @Nullable Spec spec) {
    return new PoissonProcess(new FunctionRate(rate, "the rate at time", 0), spec, INVERSION, null);
  }

  /**
   * A rate from a table.
   *
   * @param table the rates
   * @return the process
   */
  public static PoissonProcess withRate(RateTable table) {
    return new PoissonProcess(table.segments(), table.spec(ID), INVERSION, null);
  }

  /**
   * A rate given by its integral. Each event is found as a root, so no peak is missed.
   *
   * @param cumulative a continuous function that never falls; only its differences count
   * @return the process
   */
  public static PoissonProcess withCumulativeRate(DoubleUnaryOperator cumulative) {
    return integrated(cumulative, null, null);
  }

  /**
   * A rate given by a formula for its integral.
   *
   * @param cumulative in t; continuous, and never falling
   * @return the process
   * @since 0.2.0
   */
  public static PoissonProcess withCumulativeRate(String cumulative) {
    return integrated(
        Formulas.of(cumulative, "t"), null, Spec.of(ID).with("cumulative", cumulative));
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
    return integrated(cumulative, Objects.requireNonNull(inverse, "inverse"), null);
  }

  /**
   * A rate given by formulas for its integral and the inverse of that.
   *
   * @param cumulative in t; continuous, and never falling
   * @param inverse in y: the time at which the integral reaches y
   * @return the process
   * @since 0.2.0
   */
  public static PoissonProcess withCumulativeRate(String cumulative, String inverse) {
    return integrated(
        Formulas.of(cumulative, "t"),
        Formulas.of(inverse, "y"),
        Spec.of(ID).with("cumulative", cumulative).with("inverse", inverse));
  }

  private static PoissonProcess integrated(
      DoubleUnaryOperator cumulative, @Nullable DoubleUnaryOperator inverse, @Nullable Spec spec) {
    Rate rate = new CumulativeRate(Objects.requireNonNull(cumulative, "cumulative"), inverse);
    return new PoissonProcess(rate, spec, INVERSION, null);
  }

  /**
   * Gives a bound, and chooses {@code thinning}. A rate seen above the bound is an exception.
   *
   * @param bound a number that the rate never exceeds
   * @return a new process
   */
  public PoissonProcess withBound(double bound) {
    ConstantRate level = new ConstantRate(Require.positive("bound", bound));
    return new PoissonProcess(
        rate, spec == null ? null : spec.with("bound", bound), THINNING, level);
  }

  /**
   * Gives a bound for each interval, and chooses {@code piecewise-thinning}.
   *
   * @param bounds steps that the rate never exceeds; a linear table counts as the steps above it
   * @return a new process
   */
  public PoissonProcess withBounds(RateTable bounds) {
    Spec rows = bounds.spec("table");
    Spec bounded = spec == null || rows == null ? null : spec.with("bound", rows);
    return new PoissonProcess(rate, bounded, PIECEWISE, bounds.segments());
  }

  /**
   * Sets the distance between the times at which numerical integration evaluates a rate function.
   * By default the distance grows: it is at most 1/131,072 of the time since the start, or of one
   * unit before then.
   *
   * @param distance the time between probes
   * @return a new process
   * @throws IllegalArgumentException unless the rate is a function
   */
  public PoissonProcess withResolution(double distance) {
    if (!(rate instanceof FunctionRate function)) {
      throw new IllegalArgumentException("only a rate function has a resolution, unlike " + name());
    }
    Rate probed = function.withResolution(Require.positive("resolution", distance));
    return new PoissonProcess(
        probed, spec == null ? null : spec.with("resolution", distance), method, givenBound);
  }

  @Override
  public PoissonProcess withMethod(String method) {
    String id = PoissonMethods.chosen(method, rate, givenBound, name());
    return new PoissonProcess(rate, spec, id, givenBound);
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
    return start(source, from, until);
  }

  @Override
  public Events restore(RunState state, UniformSource source) {
    return start(source, state.from(), state.until()).resumedFrom(state);
  }

  private ResumableRun start(UniformSource source, double from, double until) {
    Limits.interval(from, until);
    if (envelope != null) {
      return new Thinning(
          this, (Rate.Pointwise) rate, envelope, givenBound == null, source, from, until);
    }
    if (method.equals(ZIGGURAT_GAPS)
        && rate instanceof ConstantRate constant
        && constant.rate() >= Double.MIN_NORMAL) {
      return new ZigguratGaps(this, constant.rate(), source, from, until);
    }
    return new ClockRun(
        this, rate.clock(from, until), method.equals(INVERSION), source, from, until);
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

  @Override
  public double logLikelihood(double[] events, double from, double until) {
    if (!(rate instanceof Rate.Pointwise known)) {
      return EventProcess.super.logLikelihood(events, from, until);
    }
    double[] times = Times.ordered(events, from, until);
    return Arrays.stream(times).map(known::at).map(Elementary::log).sum()
        - rate.integral(from, until);
  }

  @Override
  public boolean isPoisson() {
    return true;
  }

  boolean hasConstantRate() {
    return rate instanceof ConstantRate;
  }

  @Override
  public Optional<Spec> spec() {
    String usual = PoissonMethods.usual(rate, givenBound);
    return Optional.ofNullable(spec)
        .map(plain -> method.equals(usual) ? plain : plain.with("method", Spec.of(method)))
        .map(Specs.TYPES::builtIn);
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(EventProcess.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PoissonProcess that && Specs.same(this, that);
  }

  @Override
  public int hashCode() {
    return spec().hashCode();
  }

  /** A few words for a message, which a table's spec would swamp. */
  private String name() {
    if (rate instanceof ConstantRate constant) {
      return "poisson(rate=" + Text.of(constant.rate()) + ")";
    }
    String kind = rate instanceof FunctionRate ? "rate function" : "cumulative rate";
    return "a Poisson process with a " + (rate instanceof Segments ? "rate table" : kind);
  }

  @Override
  public String toString() {
    return spec().map(Spec::toString).orElseGet(this::name);
  }
}

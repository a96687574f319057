package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Text;
import org.sortes.kernels.Elementary;
import org.sortes.processes.EventProcess;
import org.sortes.processes.PoissonProcess;
import org.sortes.processes.ProcessEstimate;
import org.sortes.processes.ProcessFitting;
import org.sortes.processes.ProcessType;
import org.sortes.processes.RateTable;

/** The spec {@code poisson}. */
@AutoService(ProcessType.class)
public final class PoissonType implements ProcessType {
  private static final Parameter RATE = Parameter.closed("rate", 0, Double.POSITIVE_INFINITY);
  private static final Parameter PERIOD = Parameter.positive("period");
  private static final List<String> OPTIONS =
      List.of("interpolation", "cumulative", "inverse", "bound", "resolution", "method");

  @Override
  public String id() {
    return "poisson";
  }

  @Override
  public String description() {
    return "Independent events at a constant rate, at steps as in poisson(0: 10, 8: 40, period=24),"
        + " or at a formula as in poisson(rate=\"2*t\")";
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(Stream.of(RATE, PERIOD), OPTIONS.stream().map(Parameter::other)).toList();
  }

  @Override
  public boolean takesOperands() {
    return true;
  }

  @Override
  public EventProcess create(Spec spec) {
    PoissonProcess process = plain(spec);
    if (spec.has("resolution")) {
      process = process.withResolution(spec.number("resolution"));
    }
    if (spec.has("bound")) {
      process =
          spec.isNumber("bound")
              ? process.withBound(spec.number("bound"))
              : process.withBounds(bounds(spec.spec("bound")));
    }
    return spec.has("method") ? process.withMethod(spec.text("method")) : process;
  }

  private static PoissonProcess plain(Spec spec) {
    boolean rows = spec.pairKeys().length > 0;
    boolean integral = spec.has("cumulative");
    if (!spec.operands().isEmpty()
        || Stream.of(rows, integral, spec.has("rate")).filter(given -> given).count() > 1
        || (!rows && (spec.has("period") || spec.has("interpolation")))
        || (!integral && spec.has("inverse"))) {
      throw new IllegalArgumentException(
          "poisson takes either a rate, or pairs of time: rate with an optional period and"
              + " interpolation, or a cumulative rate with an optional inverse");
    }
    if (rows) {
      return PoissonProcess.withRate(table(spec));
    }
    if (integral) {
      return spec.has("inverse")
          ? PoissonProcess.withCumulativeRate(spec.text("cumulative"), spec.text("inverse"))
          : PoissonProcess.withCumulativeRate(spec.text("cumulative"));
    }
    return spec.isText("rate")
        ? PoissonProcess.withRate(spec.text("rate"))
        : PoissonProcess.withRate(RATE.read(spec));
  }

  private static RateTable bounds(Spec spec) {
    if (!spec.id().equals("table")
        || !spec.operands().isEmpty()
        || !List.of("period", "interpolation").containsAll(spec.names())) {
      throw new IllegalArgumentException(
          "bound must be a number, or such as table(0: 10, 8: 50, period=24), but is "
              + Text.quoted(spec.toString()));
    }
    return table(spec);
  }

  private static RateTable table(Spec spec) {
    String interpolation = spec.has("interpolation") ? spec.text("interpolation") : "steps";
    RateTable table =
        switch (interpolation) {
          case "steps" -> RateTable.steps(spec.pairKeys(), spec.pairNumbers());
          case "linear" -> RateTable.linear(spec.pairKeys(), spec.pairNumbers());
          default ->
              throw new IllegalArgumentException(
                  "interpolation must be steps or linear, but is " + Text.quoted(interpolation));
        };
    return spec.has("period") ? table.repeating(PERIOD.read(spec)) : table;
  }

  @Override
  public ProcessFitting fitting(Spec spec) {
    if (spec.names().stream().anyMatch(name -> spec.isUnknown(name) && !name.equals("rate"))) {
      throw new IllegalArgumentException(
          "of poisson only a constant rate can be estimated; for a table of rates, use --estimate"
              + " or RateTable.estimate");
    }
    boolean leftOut = spec.pairKeys().length == 0 && !spec.has("cumulative") && !spec.has("rate");
    return leftOut || spec.isUnknown("rate")
        ? new MeanRate(this, spec)
        : ProcessType.super.fitting(spec);
  }

  /** A constant rate is estimated by the count over the time observed. */
  private record MeanRate(PoissonType type, Spec spec) implements ProcessFitting {
    @Override
    public List<String> estimated() {
      return List.of("rate");
    }

    @Override
    public EventProcess process(Map<String, Double> estimates) {
      double rate = Objects.requireNonNull(estimates.get("rate"));
      return type.create(spec.with("rate", rate));
    }

    @Override
    public ProcessEstimate fit(double[] events, double from, double until) {
      int n = events.length;
      double rate = n / (until - from);
      Map<String, Double> estimates = Map.of("rate", rate);
      return ProcessEstimate.of(process(estimates), estimates, n * (Elementary.log(rate) - 1))
          .withStandardErrors(Map.of("rate", rate / Math.sqrt(n)));
    }
  }
}

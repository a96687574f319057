package org.sortes.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sortes.data.Data;
import org.sortes.processes.EventAssessment;
import org.sortes.processes.ProcessEstimate;

/**
 * A check of events against a process, as {@code sortes events --check} prints it. It is immutable.
 *
 * <pre>{@code
 * EventAssessment found = EventGoodnessOfFit.against("hawkes").test(data.values(), 0, 2000);
 * System.out.print(EventReport.of(found, data).toText(0.05));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class EventReport {
  private final EventAssessment found;
  private final Data data;
  private final String model;

  private EventReport(EventAssessment found, Data data, String model) {
    this.found = found;
    this.data = data;
    this.model = model;
  }

  /** Returns the report on events that were read as {@code data}. */
  public static EventReport of(EventAssessment found, Data data) {
    return new EventReport(found, data, found.process().toString());
  }

  /** Names the model in other words than its spec, such as "the rates in hourly.csv". */
  public EventReport withModel(String name) {
    return new EventReport(found, data, name);
  }

  /** Returns the warnings about the times, the estimates and the tests. */
  public List<String> warnings() {
    return found.warnings();
  }

  private Map<String, Double> estimates() {
    return found.estimate().map(ProcessEstimate::estimates).orElse(Map.of());
  }

  /** The heading says all that there is to say of such a fit. */
  private boolean isConstantRate() {
    return found.process().isPoisson() && List.copyOf(estimates().keySet()).equals(List.of("rate"));
  }

  private Verdict verdict() {
    boolean fitted = found.estimate().isPresent() && !isConstantRate();
    String heading =
        found.size()
            + (found.size() == 1 ? " event" : " events")
            + Wording.from(data.source())
            + found.rounding().map(rounding -> ", " + rounding + ",").orElse("")
            + " against "
            + model
            + (fitted || Double.isInfinite(found.expectedCount())
                ? ""
                : ", which expects " + Numbers.rounded(found.expectedCount(), 6));
    String hypothesis =
        fitted ? "this kind of process" : isConstantRate() ? "a constant rate" : "this model";
    return Verdict.of(heading, hypothesis, found.size(), found.results())
        .withModel(model, List.copyOf(estimates().keySet()))
        .jointly();
  }

  /** Returns the text for people, which rejects at {@code level} for all the tests together. */
  public String toText(double level) {
    Optional<ProcessEstimate> estimate = found.estimate().filter(any -> !isConstantRate());
    return verdict().toText(level) + estimate.map(this::describe).orElse("");
  }

  private String describe(ProcessEstimate estimate) {
    TextTable table = new TextTable();
    estimate
        .estimates()
        .forEach(
            (name, value) -> {
              Double error = estimate.standardErrors().get(name);
              String doubt = error == null ? "" : "standard error " + Numbers.rounded(error, 2);
              table.row(name, Numbers.rounded(value, 6), doubt);
            });
    return "\n"
        + table.toString().indent(2)
        + "The log-likelihood is "
        + Numbers.rounded(estimate.logLikelihood(), 8)
        + ", and the AIC "
        + Numbers.rounded(estimate.aic(), 8)
        + ".\n\nThe spec for sortes events:\n"
        + TextTable.printable(found.process().toString())
        + "\n";
  }

  /** Returns the document that {@code --json} prints. */
  public Json toJson() {
    Json json =
        verdict()
            .toJson()
            .put("warnings", Stream.concat(data.notes().stream(), warnings().stream()).toList());
    found.rounding().ifPresent(rounding -> json.put("rounding", rounding.step()));
    found
        .estimate()
        .ifPresent(
            estimate ->
                json.put("parameters", estimate.estimates())
                    .put("standardErrors", estimate.standardErrors())
                    .put("logLikelihood", estimate.logLikelihood())
                    .put("aic", estimate.aic()));
    return json;
  }
}

package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.processes.EventProcess;
import org.sortes.processes.MarkedProcess;
import org.sortes.processes.ProcessEstimate;
import org.sortes.processes.ProcessFitting;
import org.sortes.processes.ProcessType;

/** The spec {@code marked}. */
@AutoService(ProcessType.class)
public final class MarkedType implements ProcessType {
  private static final Parameter MARKS = Parameter.other("marks");

  @Override
  public String id() {
    return "marked";
  }

  @Override
  public String description() {
    return "Events with values and their total, as in marked(poisson(rate=2), marks=exponential(rate=1))";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MARKS);
  }

  @Override
  public List<String> aliases() {
    return List.of("compound");
  }

  @Override
  public boolean takesOperands() {
    return true;
  }

  @Override
  public EventProcess create(Spec spec) {
    return MarkedProcess.of(EventProcess.of(arrivals(spec)), marks(spec));
  }

  /** The times say nothing of the marks, so those must be given. */
  @Override
  public ProcessFitting fitting(Spec spec) {
    Spec arrivals = arrivals(spec);
    return new OfArrivals(ProcessType.installed().resolve(arrivals).fitting(arrivals), marks(spec));
  }

  private static Spec arrivals(Spec spec) {
    if (spec.operands().size() != 1 || spec.pairKeys().length > 0) {
      throw new IllegalArgumentException(
          spec.id() + " takes one process, and then marks=DISTRIBUTION");
    }
    return spec.operands().get(0);
  }

  private static Distribution marks(Spec spec) {
    return Distribution.of(spec.spec(MARKS.name()));
  }

  private record OfArrivals(ProcessFitting arrivals, Distribution marks) implements ProcessFitting {
    @Override
    public List<String> estimated() {
      return arrivals.estimated();
    }

    @Override
    public EventProcess process(Map<String, Double> estimates) {
      return MarkedProcess.of(arrivals.process(estimates), marks);
    }

    @Override
    public ProcessEstimate fit(double[] events, double from, double until) {
      ProcessEstimate estimate = arrivals.fit(events, from, until);
      return estimate.withProcess(MarkedProcess.of(estimate.process(), marks));
    }

    @Override
    public ProcessFitting near(double[] events, double from, double until) {
      return new OfArrivals(arrivals.near(events, from, until), marks);
    }
  }
}

package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.processes.EventProcess;
import org.sortes.processes.PoissonProcess;
import org.sortes.processes.ProcessType;
import org.sortes.processes.RateTable;

/** The spec {@code poisson}. */
@AutoService(ProcessType.class)
public final class PoissonType implements ProcessType {
  private static final Parameter RATE = Parameter.closed("rate", 0, Double.POSITIVE_INFINITY);
  private static final Parameter PERIOD = Parameter.positive("period");

  @Override
  public String id() {
    return "poisson";
  }

  @Override
  public String description() {
    return "Independent events at a constant rate, or at steps as in poisson(0: 10, 8: 40, period=24)";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RATE, PERIOD);
  }

  @Override
  public boolean takesOperands() {
    return true;
  }

  @Override
  public EventProcess create(Spec spec) {
    boolean steps = spec.pairKeys().length > 0;
    if (!spec.operands().isEmpty() || spec.has(steps ? "rate" : "period")) {
      throw new IllegalArgumentException(
          "poisson takes either a rate, or pairs of time: rate with an optional period");
    }
    if (!steps) {
      return PoissonProcess.withRate(RATE.read(spec));
    }
    RateTable table = RateTable.steps(spec.pairKeys(), spec.pairNumbers());
    return PoissonProcess.withRate(spec.has("period") ? table.repeating(PERIOD.read(spec)) : table);
  }
}

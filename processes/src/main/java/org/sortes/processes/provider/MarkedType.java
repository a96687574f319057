package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.processes.EventProcess;
import org.sortes.processes.MarkedProcess;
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
    if (spec.operands().size() != 1 || spec.pairKeys().length > 0) {
      throw new IllegalArgumentException(
          spec.id() + " takes one process, and then marks=DISTRIBUTION");
    }
    return MarkedProcess.of(
        EventProcess.of(spec.operands().get(0)), Distribution.of(spec.spec(MARKS.name())));
  }
}

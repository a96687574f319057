package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.api.VectorFamily;
import org.sortes.processes.path.PathProcess;
import org.sortes.processes.path.TimeGrid;

/** The spec {@code path}, by which whatever takes a random vector takes a path. */
@AutoService(VectorFamily.class)
public final class PathFamily implements VectorFamily {
  private static final Parameter UNTIL = Parameter.positive("until").withAlternative("times");
  private static final Parameter STEPS = Parameter.whole("steps", 1, 1_000_000);

  @Override
  public String id() {
    return "path";
  }

  @Override
  public String description() {
    return "The values of a path after time 0, as in path(brownian, until=1, steps=12)";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(UNTIL, STEPS);
  }

  @Override
  public boolean takesOperands() {
    return true;
  }

  @Override
  public RandomVector create(Spec spec) {
    if (spec.operands().size() != 1
        || spec.pairKeys().length > 0
        || (spec.has("times") && spec.has(STEPS.name()))) {
      throw new IllegalArgumentException(
          "path takes one process, and then until and steps, or else times=[...]");
    }
    TimeGrid grid =
        spec.has("times")
            ? TimeGrid.of(spec.list("times"))
            : TimeGrid.regular(UNTIL.read(spec), (int) STEPS.read(spec));
    return PathProcess.of(spec.operands().get(0)).on(grid);
  }
}

package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.processes.path.PathProcess;
import org.sortes.processes.path.PathType;

/** The spec {@code brownian}. */
@AutoService(PathType.class)
public final class BrownianType implements PathType {
  private static final Parameter START = Parameter.real("start").withDefault(0);
  private static final Parameter DRIFT = Parameter.real("drift").withDefault(0);
  private static final Parameter VOLATILITY =
      Parameter.closed("volatility", 0, Double.POSITIVE_INFINITY).withDefault(1);

  @Override
  public String id() {
    return "brownian";
  }

  @Override
  public String description() {
    return "Brownian motion; lists of parameters and a correlation make several variables";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(START, DRIFT, VOLATILITY, MotionSpec.CORRELATION);
  }

  @Override
  public PathProcess create(Spec spec) {
    MotionSpec given = new MotionSpec(spec);
    return PathProcess.brownian(
        given.each(START), given.each(DRIFT), given.each(VOLATILITY), given.correlation());
  }
}

package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.processes.path.PathProcess;
import org.sortes.processes.path.PathType;

/** The spec {@code gbm}. */
@AutoService(PathType.class)
public final class GbmType implements PathType {
  private static final Parameter START = Parameter.positive("start");
  private static final Parameter DRIFT = Parameter.real("drift");
  private static final Parameter VOLATILITY =
      Parameter.closed("volatility", 0, Double.POSITIVE_INFINITY);

  @Override
  public String id() {
    return "gbm";
  }

  @Override
  public String description() {
    return "Geometric Brownian motion, of mean start * exp(drift * t); lists make several variables";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(START, DRIFT, VOLATILITY, MotionSpec.CORRELATION);
  }

  @Override
  public PathProcess create(Spec spec) {
    MotionSpec given = new MotionSpec(spec);
    return PathProcess.gbm(
        given.each(START), given.each(DRIFT), given.each(VOLATILITY), given.correlation());
  }
}

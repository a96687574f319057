package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.processes.path.PathProcess;
import org.sortes.processes.path.PathType;

/** The spec {@code cir}. */
@AutoService(PathType.class)
public final class CirType implements PathType {
  private static final Parameter START = Parameter.closed("start", 0, Double.POSITIVE_INFINITY);
  private static final Parameter MEAN = Parameter.positive("mean");
  private static final Parameter RATE = Parameter.positive("rate");
  private static final Parameter VOLATILITY = Parameter.positive("volatility");

  @Override
  public String id() {
    return "cir";
  }

  @Override
  public String description() {
    return "Cox-Ingersoll-Ross: dX = rate (mean - X) dt + volatility sqrt(X) dW";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(START, MEAN, RATE, VOLATILITY);
  }

  @Override
  public PathProcess create(Spec spec) {
    return PathProcess.cir(
        START.read(spec), MEAN.read(spec), RATE.read(spec), VOLATILITY.read(spec));
  }
}

package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.processes.path.PathProcess;
import org.sortes.processes.path.PathType;

/** The spec {@code ou}. */
@AutoService(PathType.class)
public final class OuType implements PathType {
  private static final Parameter START = Parameter.real("start");
  private static final Parameter MEAN = Parameter.real("mean");
  private static final Parameter RATE = Parameter.closed("rate", 0, Double.POSITIVE_INFINITY);
  private static final Parameter VOLATILITY =
      Parameter.closed("volatility", 0, Double.POSITIVE_INFINITY);

  @Override
  public String id() {
    return "ou";
  }

  @Override
  public String description() {
    return "Ornstein-Uhlenbeck (Vasicek): dX = rate (mean - X) dt + volatility dW";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(START, MEAN, RATE, VOLATILITY);
  }

  @Override
  public PathProcess create(Spec spec) {
    return PathProcess.ou(
        START.read(spec), MEAN.read(spec), RATE.read(spec), VOLATILITY.read(spec));
  }
}

package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.processes.plane.Region;
import org.sortes.processes.plane.RegionType;

/** The spec {@code rectangle}. */
@AutoService(RegionType.class)
public final class RectangleType implements RegionType {
  private static final Parameter X_MIN = Parameter.real("xmin").withDefault(0);
  private static final Parameter X_MAX = Parameter.real("xmax").withAlternative("width");
  private static final Parameter Y_MIN = Parameter.real("ymin").withDefault(0);
  private static final Parameter Y_MAX = Parameter.real("ymax").withAlternative("height");

  @Override
  public String id() {
    return "rectangle";
  }

  @Override
  public String description() {
    return "A rectangle with sides along the axes";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(X_MIN, X_MAX, Y_MIN, Y_MAX);
  }

  @Override
  public Region create(Spec spec) {
    double x = X_MIN.read(spec);
    double y = Y_MIN.read(spec);
    return Region.rectangle(
        x,
        spec.has("width") ? x + spec.number("width") : X_MAX.read(spec),
        y,
        spec.has("height") ? y + spec.number("height") : Y_MAX.read(spec));
  }
}

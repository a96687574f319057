package org.sortes.processes.plane;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;

/** See {@link Region#disc}. */
record Disc(double centreX, double centreY, double radius) implements Region, Serializable {
  private static final int OUTLINE_CORNERS = 360;

  Disc {
    Require.finite("x", centreX);
    Require.finite("y", centreY);
    Require.positive("radius", radius);
    Require.positive("the area", Math.PI * radius * radius);
  }

  @Override
  public Box bounds() {
    return new Box(centreX - radius, centreX + radius, centreY - radius, centreY + radius);
  }

  @Override
  public double[] slice(double x) {
    double half = Math.sqrt(Math.max(0, (radius - (x - centreX)) * (radius + (x - centreX))));
    return new double[] {centreY - half, centreY + half};
  }

  @Override
  public boolean contains(double x, double y) {
    double rounding = 4 * Math.ulp(Math.abs(centreX) + Math.abs(centreY) + radius);
    double dx = x - centreX;
    double dy = y - centreY;
    return Math.sqrt(dx * dx + dy * dy) <= radius + rounding;
  }

  @Override
  public double area() {
    return Math.PI * radius * radius;
  }

  @Override
  public Points outline() {
    double[] x = new double[OUTLINE_CORNERS];
    double[] y = new double[OUTLINE_CORNERS];
    Arrays.setAll(x, i -> centreX + radius * StrictMath.cos(2 * Math.PI * i / OUTLINE_CORNERS));
    Arrays.setAll(y, i -> centreY + radius * StrictMath.sin(2 * Math.PI * i / OUTLINE_CORNERS));
    return new Points(x, y);
  }

  @Override
  public void scatter(double intensity, UniformSource source, Visitor visitor) {
    for (Areas areas = new Areas(intensity, area(), source); areas.next(); ) {
      double r = Math.sqrt(areas.swept() / Math.PI);
      double angle = 2 * Math.PI * source.nextUniform();
      visitor.visit(centreX + r * StrictMath.cos(angle), centreY + r * StrictMath.sin(angle));
    }
  }

  @Override
  public Optional<Spec> spec() {
    Spec spec = Spec.of("disc").with("radius", radius);
    return Regions.builtIn(
        centreX == 0 && centreY == 0 ? spec : spec.with("x", centreX).with("y", centreY));
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(Region.class, spec(), this);
  }

  @Override
  public String toString() {
    return spec().orElseThrow().toString();
  }
}

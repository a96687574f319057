package org.sortes.processes.plane;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.api.internal.Text;
import org.sortes.processes.rate.Clock;
import org.sortes.processes.rate.FunctionRate;

/** See {@link Region#under}. */
final class UnderCurve implements Region, Serializable {
  private static final int PROBES = 1 << 17;
  private static final int OUTLINE_STEPS = 1024;

  private final FunctionRate curve;
  private final @Nullable String formula;
  private final Box bounds;
  private final double area;

  UnderCurve(DoubleUnaryOperator function, @Nullable String formula, double lower, double upper) {
    this.formula = formula;
    double width = Require.finite("upper", upper) - Require.finite("lower", lower);
    Require.positive("upper - lower", width);
    curve = new FunctionRate(function, "the curve at x =", width / PROBES);
    area = Require.positive("the area under the curve", curve.integral(lower, upper));
    double top = area / width;
    for (int i = 0; i < PROBES; i++) {
      top = Math.max(top, curve.at(lower + width * (i + 0.5) / PROBES));
    }
    bounds = new Box(lower, upper, 0, top);
  }

  /** The top is the highest probe, which the curve may pass a little. */
  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public double[] slice(double x) {
    return new double[] {0, height(x)};
  }

  /** Keeps off the ends, where a curve such as sin(x)/x has no value. */
  private double height(double x) {
    double margin = Math.ulp(Math.max(Math.abs(bounds.xMin()), Math.abs(bounds.xMax())));
    return curve.at(x == bounds.xMin() ? x + margin : x == bounds.xMax() ? x - margin : x);
  }

  @Override
  public double area() {
    return area;
  }

  @Override
  public Points outline() {
    double[] x = new double[OUTLINE_STEPS + 3];
    double[] y = new double[x.length];
    Arrays.setAll(
        x,
        i ->
            Math.min(
                bounds.xMax(),
                bounds.xMin() + bounds.width() * Math.max(0, i - 1) / OUTLINE_STEPS));
    Arrays.setAll(y, i -> i == 0 || i == x.length - 1 ? 0 : Math.min(bounds.yMax(), height(x[i])));
    return new Points(x, y);
  }

  @Override
  public void scatter(double intensity, UniformSource source, Visitor visitor) {
    Clock clock = curve.clock(bounds.xMin(), bounds.xMax());
    for (Areas areas = new Areas(intensity, area, source); areas.next(); ) {
      double x = Math.min(bounds.xMax(), clock.advance(areas.gap()));
      visitor.visit(x, source.nextUniform() * height(x));
    }
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.ofNullable(formula)
        .map(
            f ->
                Spec.of("under")
                    .with("f", f)
                    .with("lower", bounds.xMin())
                    .with("upper", bounds.xMax()))
        .flatMap(Regions::builtIn);
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(Region.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof UnderCurve that && spec().isPresent() && spec().equals(that.spec()));
  }

  @Override
  public int hashCode() {
    return spec().hashCode();
  }

  @Override
  public String toString() {
    String ends = Text.of(bounds.xMin()) + " to " + Text.of(bounds.xMax());
    return spec().map(Spec::toString).orElse("the region under a curve from " + ends);
  }
}

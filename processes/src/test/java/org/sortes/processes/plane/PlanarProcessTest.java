package org.sortes.processes.plane;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.processes.Expect.ALARM;
import static org.sortes.processes.Expect.refused;
import static org.sortes.processes.Expect.theSix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sortes.api.FitTest;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Uniform;

class PlanarProcessTest {
  private static final Region SQUARE = Region.rectangle(0, 1, 0, 1);

  /** A 3 by 3 square with a notch cut from its right side, so that slices have two pieces. */
  private static final Region NOTCHED =
      Region.parse("polygon(0: 0, 3: 0, 3: 1, 1: 1, 1: 2, 3: 2, 3: 3, 0: 3, 0: 0)");

  /** Has only the two methods that a plugin must. */
  private static final class Triangle implements Region {
    @Override
    public Box bounds() {
      return new Box(0, 2, 0, 2);
    }

    @Override
    public double[] slice(double x) {
      return new double[] {0, x};
    }
  }

  /** With the area, the integral of x², and the cdfs of x and of y given x. */
  record Shape(
      Region region,
      double area,
      double moment,
      DoubleBinaryOperator first,
      DoubleBinaryOperator second) {}

  static List<Shape> shapes() {
    return List.of(
        // For a disc, the cdfs of the radius and of the angle.
        new Shape(
            Region.parse("disc(radius=2, x=1, y=-1)"),
            4 * Math.PI,
            8 * Math.PI,
            (x, y) -> ((x - 1) * (x - 1) + (y + 1) * (y + 1)) / 4,
            (x, y) -> 0.5 + Math.atan2(y + 1, x - 1) / (2 * Math.PI)),
        new Shape(
            Region.parse("rectangle(xmin=-1, width=3, ymax=2)"),
            6,
            6,
            (x, y) -> (x + 1) / 3,
            (x, y) -> y / 2),
        new Shape(
            NOTCHED,
            7,
            27 - 26.0 / 3,
            (x, y) -> x < 1 ? 3 * x / 7 : (2 * x + 1) / 7,
            (x, y) -> x < 1 ? y / 3 : (y > 1.5 ? y - 1 : y) / 2),
        new Shape(
            Region.parse("polygon(2: 2, 2: 0, 0: 0)"), 2, 4, (x, y) -> x * x / 4, (x, y) -> y / x),
        new Shape(new Triangle(), 2, 4, (x, y) -> x * x / 4, (x, y) -> y / x),
        new Shape(
            Region.under(x -> 3 * x * x, 0, 2),
            8,
            19.2,
            (x, y) -> x * x * x / 8,
            (x, y) -> y / (3 * x * x)));
  }

  private static double uniformity(Points points, DoubleBinaryOperator cdf) {
    double[] values =
        IntStream.range(0, points.size())
            .mapToDouble(i -> cdf.applyAsDouble(points.x(i), points.y(i)))
            .toArray();
    return FitTest.of("ks").test(values, Uniform.of(0, 1)).pValue();
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aConstantIntensityIsUniform(Shape shape) {
    assertEquals(shape.area, shape.region.area(), 1e-10);
    PlanarProcess process = PlanarProcess.of(shape.region, 40_000 / shape.area);
    Points points = process.sample(UniformSource.seeded(1));
    assertEquals(40_000, points.size(), 5 * 200);
    assertTrue(uniformity(points, shape.first) > ALARM);
    assertTrue(uniformity(points, shape.second) > ALARM);
    assertTrue(process.quadratTest(points, 7, 5).pValue() > ALARM);
    assertTrue(
        uniformity(points, (x, y) -> Math.pow(shape.first.applyAsDouble(x, y), 1.06)) < ALARM);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aVaryingIntensityIsFollowedAndNeverCalledOutside(Shape shape) {
    double scale = 20_000 / shape.moment;
    PlanarProcess process =
        PlanarProcess.of(
            shape.region, (x, y) -> shape.region.contains(x, y) ? scale * x * x : Double.NaN);
    assertEquals(20_000, process.expectedCount(), 0.5);
    Points points = process.sample(UniformSource.seeded(2));
    assertTrue(process.countTest(points).pValue() > ALARM);
    assertTrue(process.quadratTest(points, 6, 6).pValue() > ALARM);
    PlanarProcess near = PlanarProcess.of(shape.region, (x, y) -> Math.pow(Math.abs(x), 1.6), 10);
    assertTrue(near.quadratTest(points, 6, 6).pValue() < ALARM);
  }

  @Test
  void theRadialMethodAndTheCurveByHand() {
    double area = -Math.log(0.2636925942561089) / 2;
    double u = 0.8814316624223402;
    Points disc = PlanarProcess.of(Region.disc(0, 0, 1), 2).sample(theSix());
    assertEquals(Math.sqrt(area / Math.PI) * Math.cos(2 * Math.PI * u), disc.x(0), 1e-15);
    assertEquals(Math.sqrt(area / Math.PI) * Math.sin(2 * Math.PI * u), disc.y(0), 1e-15);
    Points curve = PlanarProcess.of(Region.under(x -> 2 * x, 0, 3), 2).sample(theSix());
    assertEquals(Math.sqrt(area), curve.x(0), 1e-12);
    assertEquals(u * 2 * Math.sqrt(area), curve.y(0), 1e-12);
  }

  @Test
  void theSearchClimbsAPeakBetweenItsGridPoints() {
    double sd = 5e-4;
    Maximum highest =
        Maximum.of(
            (x, y) ->
                x
                    + 50
                        * Math.exp(
                            -((x - 0.25) * (x - 0.25) + (y - 0.5) * (y - 0.5)) / (2 * sd * sd)),
            SQUARE,
            512);
    assertEquals(50.25, highest.value(), 0.01);
  }

  @Test
  void aSliverCostsNoMoreThanASquare() {
    Region sliver = Region.polygon(new double[] {0, 1, 1}, new double[] {0, 1, 1 + 0x1p-39});
    assertEquals(
        1024, PlanarProcess.of(sliver, 0x1p50).sample(UniformSource.seeded(4)).size(), 5 * 32);
  }

  @Test
  void aCurveNeedsNoValueAtItsEnds() {
    Region sinc = Region.under(x -> Math.sin(x) / x, 0, Math.PI);
    assertEquals(1.851937051982466, sinc.area(), 1e-10); // The Wilbraham-Gibbs constant.
    assertEquals(1, sinc.outline().y(1), 1e-9);
  }

  @Test
  void aPolygonHoldsItsBoundary() {
    Region steep = Region.parse("polygon(100: 0, 100.01: 10, 101: 0)");
    assertTrue(steep.contains(100.003, 3));
    assertFalse(steep.contains(100.003, 3.000001));
    assertTrue(
        NOTCHED.contains(1, 1.5)
            && NOTCHED.contains(3, 3)
            && NOTCHED.contains(-0.0, 1)
            && NOTCHED.contains(2, 1));
    assertFalse(
        NOTCHED.contains(1.01, 1.5)
            || NOTCHED.contains(3.01, 0)
            || NOTCHED.contains(Double.NaN, 0));
  }

  @Test
  void quadratsByHand() {
    double[] x = new double[20];
    Arrays.fill(x, 15, 20, 1);
    TestResult result = PlanarProcess.of(SQUARE, 1).quadratTest(Points.of(x, x), 2, 1);
    assertEquals(5, result.statistic(), 1e-9);
    assertEquals(0.025347318677468252, result.pValue(), 1e-10); // erfc(sqrt(5/2))
    assertEquals(List.of(), result.warnings());
    assertEquals(
        1, PlanarProcess.of(SQUARE, 1).quadratTest(Points.of(x, x), 9, 9).warnings().size());
    // The notch takes two of nine cells away.
    assertEquals(
        6,
        PlanarProcess.of(NOTCHED, 1)
            .quadratTest(Points.of(x, x), 3, 3)
            .degreesOfFreedom()
            .orElseThrow());
  }

  @Test
  void theRedwoodsAreClustered() throws IOException {
    Path file = Path.of("../examples/redwood-seedlings.csv");
    List<String[]> rows =
        Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
    Points trees =
        Points.of(
            rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray(),
            rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray());
    assertEquals(
        0.00367,
        PlanarProcess.of(Region.rectangle(0, 1, -1, 0), 62).quadratTest(trees, 3, 3).pValue(),
        5e-6);
  }

  @Test
  void badInputIsNamed() {
    refused("crosses", () -> Region.parse("polygon(0: 0, 1: 1, 1: 0, 0: 1)"));
    refused("touches", () -> Region.parse("polygon(0: 0, 4: 0, 4: 2, 2: 0, 0: 2)"));
    refused("touches", () -> Region.parse("polygon(0: 0, 2: 0, 1: 0, 1: 1)"));
    refused("one line", () -> Region.parse("polygon(0: 0, 1: 1, 3: 3)"));
    refused("vertices", () -> Region.parse("polygon(0: 0, 1: 1, 0: 0)"));
    refused("width", () -> Region.rectangle(1, 0, 0, 1));
    refused("radius", () -> Region.parse("disc(radius=-1)"));
    refused("the curve at x", () -> Region.under(Math::sin, 0, 4));
    refused("intensity at", () -> PlanarProcess.of(SQUARE, (x, y) -> x - y));
    refused("bound 0.9 is violated", () -> PlanarProcess.of(SQUARE, (x, y) -> x, 0.9));
    refused(
        "violated",
        () ->
            PlanarProcess.of(SQUARE, (x, y) -> x < 0.001 ? 2e4 : 1, 1e4)
                .sample(UniformSource.seeded(1)));
    refused("are expected", () -> PlanarProcess.of(SQUARE, 1e9).sample(theSix()));
    refused("limit of 10", () -> PlanarProcess.of(SQUARE, (x, y) -> 100, 100).sample(theSix(), 10));
    Points stray = Points.of(new double[] {2}, new double[] {1.5});
    refused("(2, 1.5) is outside", () -> PlanarProcess.of(NOTCHED, 1).quadratTest(stray, 2, 2));
    refused("two cells", () -> PlanarProcess.of(Region.disc(0, 0, 9), 1).quadratTest(stray, 2, 2));
  }
}

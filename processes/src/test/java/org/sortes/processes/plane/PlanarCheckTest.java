package org.sortes.processes.plane;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.processes.Expect.ALARM;
import static org.sortes.processes.Expect.refused;

import java.io.NotSerializableException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.processes.Expect;

class PlanarCheckTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(intensity=50, region=disc(radius=2, x=1, y=0))",
        "poisson(intensity=\"x*y\", bound=12, region=polygon(0: 0, 4: 0, 0: 3))",
        "poisson(intensity=\"9*x\", region=rectangle(xmin=0, xmax=1, ymin=0, ymax=2))",
        "poisson(intensity=5, region=under(f=\"1 + sin(x)\", lower=0, upper=6))"
      })
  void aSpecPrintsAsItParsesAndIsSerialized(String spec) throws Exception {
    PlanarProcess process = PlanarProcess.parse(spec);
    assertEquals(spec, process.toString());
    PlanarProcess again = (PlanarProcess) Expect.serialized(process);
    assertArrayEquals(
        process.sample(UniformSource.seeded(1)).y(), again.sample(UniformSource.seeded(1)).y());
    assertEquals(process.region(), Expect.serialized(process.region()));
  }

  @Test
  void aFunctionHasNoSpec() {
    Region curve = Region.under(x -> 1, 0, 1);
    assertThrows(NotSerializableException.class, () -> Expect.serialized(curve));
    assertTrue(PlanarProcess.of(curve, 1).spec().isEmpty());
    refused("poisson(intensity=...", () -> PlanarProcess.parse("poisson(rate=1)"));
  }

  private static double[] fifths(double[] values) {
    return Arrays.stream(values).map(v -> Math.rint(5 * v) / 5).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"disc(radius=1, x=1, y=1)", "rectangle(width=2, height=2)"})
  void roundedPointsDoNotRefuteTheirModel(String region) {
    PlanarProcess process = PlanarProcess.of(Region.parse(region), "1000*x", 2000);
    UniformSource source = UniformSource.seeded(2);
    Points exact = process.sample(source);
    Points rounded = Points.of(fifths(exact.x()), fifths(exact.y()));
    if (region.startsWith("disc")) {
      refused("is outside", () -> process.quadratTest(rounded));
    } else {
      assertTrue(process.quadratTest(rounded).pValue() < ALARM);
    }
    assertTrue(process.quadratTest(process.spread(rounded, 0.2, source)).pValue() > ALARM);
    Points far = Points.of(new double[] {2.4}, new double[] {1});
    refused("(2.4, 1) is outside", () -> process.spread(far, 0.2, source));
  }

  @Test
  void aPointWhereTheIntensityIsZeroRefutesTheModel() {
    PlanarProcess half = PlanarProcess.of(Region.rectangle(0, 2, 0, 1), "if(x < 1, 2, 0)", 2);
    TestResult count = half.countTest(Points.of(new double[] {0.5, 1.5}, new double[] {0.5, 0.5}));
    assertEquals(0, count.pValue());
    assertEquals(
        List.of("there is a point at (1.5, 0.5), where the intensity is zero"), count.warnings());
    assertEquals(
        1, half.countTest(Points.of(new double[] {0.5, 1}, new double[] {0.5, 0.5})).pValue());
  }
}

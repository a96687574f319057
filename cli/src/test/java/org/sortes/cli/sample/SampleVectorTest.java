package org.sortes.cli.sample;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.cli.Run.sortes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortes.api.Parallel;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;
import org.sortes.cli.Run;

class SampleVectorTest {
  private static final String SHARES = "dirichlet(alpha=[1, 2, 3])";

  private static double[] doubles(byte[] bytes, int from) {
    double[] values = new double[(bytes.length - from) / Double.BYTES];
    ByteBuffer.wrap(bytes, from, bytes.length - from)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asDoubleBuffer()
        .get(values);
    return values;
  }

  @Test
  void everyFormatHoldsTheParallelRunRowByRow() {
    double[] expected = new double[3 * 20_000];
    Parallel.common().fill(RandomVector.parse(SHARES).sampler(UniformSource.seeded(3)), expected);
    String csv = sortes("sample", SHARES, "-n=20000", "--seed=3", "--threads=3").succeeds().out();
    assertTrue(csv.startsWith("x1,x2,x3\n"));
    assertEquals(20_001, csv.lines().count());
    assertArrayEquals(
        expected,
        csv.lines()
            .skip(1)
            .flatMap(l -> Arrays.stream(l.split(",")))
            .mapToDouble(Double::parseDouble)
            .toArray());
    assertArrayEquals(
        expected,
        doubles(sortes("sample", SHARES, "-n=20000", "--seed=3", "--format=f64").bytes(), 0));
    byte[] npy = sortes("sample", SHARES, "-n=20000", "--seed=3", "--format=npy").bytes();
    assertTrue(
        new String(npy, 0, 128, US_ASCII)
            .contains("'<f8', 'fortran_order': False, 'shape': (20000, 3)"));
    assertArrayEquals(expected, doubles(npy, 128));
  }

  @Test
  void countsAreWholeAndNoRowsLeaveTheHeading() {
    assertEquals("x1,x2\n0,7\n", sortes("sample", "multinomial(n=7, p=[0, 1])", "-n=1").out());
    assertEquals("x1,x2,x3\n", sortes("sample", SHARES, "-n=0").succeeds().out());
  }

  @Test
  void namesStayTextAndCannotBecomeFormulas() {
    String spec =
        "joint(\"=1+1\": D, \" @x\": D, \"-2\": D, \"a,\\\"b\\\"\": D, \"c;=d\": D, \"2020\": D, \"Größe\": D)";
    assertEquals(
        "\"'=1+1\",\"' @x\",\"'-2\",\"a,\"\"b\"\"\",\"c;=d\",\"2020\",Größe\n",
        sortes("sample", spec.replace("D", "poisson(mean=1)"), "-n=0").succeeds().out());
  }

  @Test
  void aRepairIsShown() {
    Run run = sortes("sample", "multinormal(covariance=[[1, 2], [2, 1]], repair=true)", "-n=1");
    assertTrue(run.succeeds().err().contains("repaired to covariance=[[1, "), run.err());
  }

  @Test
  void thePlotIsAScatterMatrix(@TempDir Path folder) throws IOException {
    Path plot = folder.resolve("shares.svg");
    sortes("sample", SHARES, "-n=40", "--plot", plot).succeeds();
    assertTrue(Files.readString(plot).contains("<title>x3 by x2</title>"));
  }

  @Test
  void optionsOfSingleDistributionsAreRefusedAndTheFamiliesAreListed() {
    sortes("sample", SHARES, "-n=1", "--method=inversion").isRefused("random vector");
    sortes("sample", "sphere(dimension=100000)", "-n=1").isRefused("dimension", "2048");
    sortes("sample", "dirichlt(alpha=[1, 2])", "-n=1").isRefused("'dirichlet'");
    sortes("eval", SHARES, "cdf", "1").isRefused("is a random vector");
    assertTrue(sortes("list", "vectors").out().contains("joint(..., copula)"));
    assertTrue(sortes("list", "copulas").out().contains("frank(theta|kendall)"));
  }
}

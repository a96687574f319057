package org.sortes.cli.sample;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.cli.Run;

class SampleCommandTest {
  private static final String NORMAL = "normal(mean=0, sd=1)";
  private static final String BETA = "20*x*(1-x)^3";
  private static final String UNIFORM = "uniform(min=0, max=1)";

  private static ByteBuffer littleEndian(byte[] bytes, int from) {
    return ByteBuffer.wrap(bytes).position(from).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static Run byHand(Object... args) {
    return sortes(
        Stream.concat(Stream.of("sample", "--engine=minstd", "--seed=10000000"), Stream.of(args))
            .toArray());
  }

  @Test
  void aTextbookRunCanBeRepeatedByHand() {
    double[] exponential = {0.07652689415144286, 0.5330664490521863};
    assertArrayEquals(
        exponential, byHand("exponential(rate=4)", "--method=inversion", "-n=2").numbers(), 1e-15);
    assertArrayEquals(exponential, byHand("--quantile", "-log(1-u)/4", "-n=2").numbers(), 1e-15);
    assertArrayEquals(
        exponential, byHand("--cdf", "1-exp(-4*x)", "--on=0,inf", "-n=2").numbers(), 1e-9);
    assertArrayEquals(exponential, byHand("--pdf=exp(-4*x)", "--on=0,inf", "-n=2").numbers(), 1e-9);
    assertArrayEquals(
        exponential, byHand("--logpdf", "-4*x", "--on=0,inf", "-n=2").numbers(), 1e-9);
    String geometric = "2\n12\n2\n3\n3\n11\n";
    assertEquals(geometric, byHand("geometric(p=1/6)", "--method=inversion", "-n=6").out());
    assertEquals(geometric, byHand("--pmf", "(5/6)^k", "--on=1,inf", "-n=6").out());
    assertEquals(geometric, byHand("--logpmf", "k*log(5/6)", "--on=1,inf", "-n=6").out());
  }

  @Test
  void everyFormatHoldsTheLibrarysParallelRun() {
    double[] expected = new double[Parallel.BLOCK_SIZE + 5];
    Parallel.common()
        .fill(Sampler.of(Distribution.parse(NORMAL), UniformSource.seeded(1)), expected);
    String n = "-n=" + expected.length;
    Run text = sortes("sample", NORMAL, n, "--seed=1");
    assertArrayEquals(expected, text.numbers());
    assertEquals(
        "value\n" + text.out(), sortes("sample", NORMAL, n, "--seed=1", "--format=csv").out());
    byte[] raw = sortes("sample", NORMAL, n, "--seed=1", "--format=f64").bytes();
    double[] read = new double[raw.length / Double.BYTES];
    littleEndian(raw, 0).asDoubleBuffer().get(read);
    assertArrayEquals(expected, read);
    byte[] npy = sortes("sample", NORMAL, n, "--seed=1", "--format=npy").bytes();
    assertArrayEquals(raw, Arrays.copyOfRange(npy, 128, npy.length));
  }

  /** What numpy.save writes for an empty array. */
  @Test
  void theNpyHeaderIsNumPys() {
    String fields = "{'descr': '<f8', 'fortran_order': False, 'shape': (0,), }";
    assertEquals(
        "\u0093NUMPY\1\0v\0" + fields + " ".repeat(60) + "\n",
        new String(sortes("sample", NORMAL, "-n=0", "--format=npy").bytes(), ISO_8859_1));
  }

  @Test
  void integersAreExactBeyondADouble() {
    long value = (1L << 53) + 1;
    String law = "discrete-uniform(min=" + value + ", max=" + value + ")";
    assertEquals(value + "\n", sortes("sample", law, "-n=1").out());
    byte[] npy = sortes("sample", law, "-n=1", "--format=npy").bytes();
    assertTrue(new String(npy, ISO_8859_1).contains("'<i8'"));
    assertEquals(value, littleEndian(npy, 128).getLong());
    sortes("sample", "geometric(p=1e-20)", "-n=99", "--format=npy").isRefused("long");
  }

  @ParameterizedTest
  @CsvSource({
    "'gamma(shape=3, rate=0.2)', text",
    "poisson(mean=3), npy",
    "'normal(mean=0, sd=1)', f64"
  })
  void theBytesAreTheSameOnAnyNumberOfThreads(String law, String format) {
    byte[] one = null;
    for (int threads : new int[] {1, 2, 7}) {
      byte[] bytes =
          sortes("sample", law, "-n=2e5", "--seed=3", "--format", format, "--threads", threads)
              .succeeds()
              .bytes();
      one = one == null ? bytes : one;
      assertArrayEquals(one, bytes);
    }
  }

  /** 135/64 = 2.109, and the mean of 300,000 geometric counts has a standard error of 0.003. */
  @Test
  void rejectionReportsTheTrialsOfAllItsBlocks() {
    Run run =
        sortes(
                "sample",
                "--pdf",
                BETA,
                "--on=0,1",
                "--proposal",
                UNIFORM,
                "-n=3e5",
                "--seed=1",
                "--format=f64")
            .succeeds();
    assertTrue(
        run.err().matches(".*: 2\\.1[012] trials a value, bound 2\\.10937\\d*\n"), run.err());
  }

  @Test
  void aViolatedBoundLeavesTheOldFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("x"), "old");
    sortes(
            "sample",
            "--pdf",
            BETA,
            "--on=0,1",
            "--proposal",
            UNIFORM,
            "--bound=2",
            "-n=999",
            "-o",
            file)
        .isRefused("the bound 2 is violated");
    assertEquals("old", Files.readString(file));
  }

  @Test
  void aHintFindsAPeakThatASearchCannot() {
    String spike = "exp(-x^2) + 1e9*exp(-((x-1234.5)*1e7)^2)";
    double[] values =
        sortes("sample", "--pdf", spike, "--on=-inf,inf", "--modes=1234.5", "-n=9", "--seed=1")
            .numbers();
    // The spike holds 100 parts in 101, so the median of nine misses it once in 1e8 seeds.
    Arrays.sort(values);
    assertEquals(1234.5, values[4], 1e-5);
  }

  @Test
  void aFormulaStandsWhereverADistributionCan() {
    String law = "truncate(density(f=\"x\", lower=0, upper=2), upper=1)";
    assertEquals(0.25, sortes("eval", law, "cdf", 0.5).numbers()[0], 1e-12);
    Distribution parsed = Distribution.parse(law);
    assertEquals(parsed, Distribution.parse(parsed.toString()));
  }

  @Test
  void badInputIsNamed() {
    sortes("sample", NORMAL).isRefused("-n");
    sortes("sample", "-n=1").isRefused("exactly one of");
    sortes("sample", NORMAL, "--pdf=x", "-n=1").isRefused("exactly one of");
    sortes("sample", NORMAL, "--on=0,1", "-n=1").isRefused("truncate(");
    sortes("sample", NORMAL, "-n=1", "--threads=0").isRefused("--threads", "[1, 1024]");
    sortes("sample", NORMAL, "-n=1", "--bound=2").isRefused("--bound needs --proposal");
    sortes("sample", NORMAL, "-n=1", "--method=erlang").isRefused("erlang", "box-muller");
    sortes("sample", "normal(mean=0, sd=-1)", "-n=1").isRefused("sd", "-1");
    sortes("sample", "--pdf=x", "-n=1").isRefused("--on=");
    sortes("sample", "--pdf=x", "--on=0", "-n=1").isRefused("two numbers");
    sortes("sample", "--pdf=x", "--on=1,0", "-n=1").isRefused("empty");
    sortes("sample", "--pdf=2x", "--on=0,1", "-n=1").isRefused("column 2");
    sortes("sample", "--pdf=x", "--on=-1,1", "-n=1").isRefused("x = -");
    sortes("sample", "--pdf=sqrt(x)", "--on=-1,1", "-n=1").isRefused("NaN");
    sortes("sample", "--pdf=1/x", "--on=1,inf", "-n=1").isRefused("infinite");
    sortes("sample", "--cdf=x+sin(2*pi*x)/4", "--on=0,1", "-n=1").isRefused("decreases");
    sortes("sample", "density(lower=0)", "-n=1").isRefused("exactly one of f");
  }
}

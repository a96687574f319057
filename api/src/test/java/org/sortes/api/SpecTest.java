package org.sortes.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecTest {
  private static final List<String> CANONICAL =
      List.of(
          "minstd",
          "gamma(shape=3, rate=0.2)",
          "categorical(1: 0.2, -2.5: 1e-300)",
          "truncate(gamma(shape=2, rate=1), lower=5, upper=inf)",
          "mix(0.5: normal(mean=30, sd=10), 0.5: normal(mean=-0, sd=2e23))",
          "density(f=\"20*x*(1-x)^3 \\\" \\\\\", lower=-inf)",
          "lcg(a=6364136223846793005, c=1, m=18446744073709551616)",
          "multinormal(mean=[0, -1e-300], covariance=[[1, 0.5], [0.5, 2]], none=[])",
          "joint(\"Cost, \\\"net\\\"\": match(gamma, p99.9=250), sortes.burr(c=?), copula=t)",
          "smooth(order=5, basis=cos2pi)");

  @Test
  void canonicalTextIsPrintedAsItIsRead() {
    CANONICAL.forEach(text -> assertEquals(text, Spec.parse(text).toString()));
  }

  @Test
  void caseAndSpacingDoNotMatter() {
    assertEquals(
        Spec.of("gamma").with("shape", 3).with("rate", 0.2),
        Spec.parse(" GAMMA ( Rate = .2 ,shape=+3. ) "));
  }

  @Test
  void wholeNumbersKeepEveryDigit() {
    Spec spec = Spec.parse("x(a=9007199254740993, b=2^64, c=2^31-1, d=1e18, e=-2^63, p=1/6)");
    assertEquals(9007199254740993L, spec.wholeNumber("a"));
    assertEquals(BigInteger.ONE.shiftLeft(64), spec.bigInteger("b"));
    assertEquals(Integer.MAX_VALUE, spec.wholeNumber("c"));
    assertEquals(1_000_000_000_000_000_000L, spec.wholeNumber("d"));
    assertEquals(Long.MIN_VALUE, spec.wholeNumber("e"));
    assertEquals(1.0 / 6, spec.number("p"));
    assertThrows(IllegalArgumentException.class, () -> spec.wholeNumber("b"));
    assertThrows(IllegalArgumentException.class, () -> spec.wholeNumber("p"));
  }

  @Test
  void everyDoubleSurvivesItsText() {
    double[] values =
        new SplittableRandom(1)
            .longs(5000)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();
    Spec spec = Spec.of("table").withPairs(values, values);
    assertArrayEquals(values, Spec.parse(spec.toString()).pairKeys());
    assertEquals(spec, Spec.parse(spec.toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "gamma(3, 0.2)|column 8: parameters are named",
        "gamma(shape=3|column 14: expected ',' or ')'",
        "gamma(shape=)|column 13: expected a value",
        "gamma(shape=1, SHAPE=2)|'shape' is given twice",
        "gamma(shape=1e999)|beyond the range",
        "gamma(shape=1/0)|beyond the range",
        "lcg(m=9^999999999)|a power must be below",
        "gamma() x|expected the end",
        "f(g=\"x)|expected a closing",
        "f(g=[1, 2)|expected ',' or ']'",
        "f(g=[1, a])|expected a number",
        "f(g=[[1, 2], [3]])|row 2 has 1 numbers, but row 1 has 2",
        "f(g=[[1], 2])|expected a row",
        "f(g=[[[1]]])|expected a number",
        "f(\"a\")|is a label",
        "``|expected a name"
      })
  void anErrorNamesItsCause(String text, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Spec.parse(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void listsLabelsAndUnknownsAreReadBack() {
    double[][] matrix = {{1, 0.5}, {0.5, 2}};
    Spec built =
        Spec.of("x")
            .withOperand("A b", Spec.of("y"))
            .withOperand(Spec.of("z"))
            .with("v", new double[] {1, 0.25})
            .with("m", matrix)
            .withUnknown("u");
    Spec spec = Spec.parse("x(\"A b\": y, z, v=[1, 1/4], m=[[1, .5], [.5, 2]], u=?)");
    assertEquals(built, spec);
    assertEquals(List.of("A b", ""), spec.labels());
    assertArrayEquals(new double[] {1, 0.25}, spec.list("v"));
    assertArrayEquals(matrix, spec.matrix("m"));
    assertTrue(spec.isUnknown("u") && spec.isList("m") && !spec.without("u").has("u"));
    String message =
        assertThrows(IllegalArgumentException.class, () -> spec.number("u")).getMessage();
    assertTrue(message.contains("u=? asks for an estimate"), message);
  }

  @Test
  void listsHaveLimitsOfTheirOwn() {
    assertEquals(2_100_000, Spec.parse("a(b=[" + "1,".repeat(2_099_999) + "1])").list("b").length);
    for (String text :
        List.of(
            "a(b=[" + "1,".repeat(4_200_000) + "1])",
            "a(b=[" + "[],".repeat(100_000) + "[]])",
            "a(b=[]," + " ".repeat(4_000_000) + "c)")) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> Spec.parse(text)).getMessage();
      assertTrue(message.contains("at most"), message);
    }
  }

  @Test
  void lengthAndNestingAreLimited() {
    assertEquals("a", Spec.parse("a(".repeat(63) + "b" + ")".repeat(63)).id());
    for (String text : List.of("a(".repeat(100_000), "a(" + "1: 1,".repeat(800_000) + "1: 1)")) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> Spec.parse(text)).getMessage();
      assertTrue(message.contains("at most") && message.length() < 200, message);
    }
  }

  @Test
  void aMutatedSpecIsRefusedOrRoundTrips() {
    SplittableRandom random = new SplittableRandom(2);
    int accepted = 0;
    for (int i = 0; i < 50_000; i++) {
      String text =
          Mutations.of(
              CANONICAL.get(i % CANONICAL.size()), "[]?(),:=\"\\^/+-.e019 inf\0\u00e9", random);
      Spec spec;
      try {
        spec = Spec.parse(text);
      } catch (IllegalArgumentException refused) {
        assertTrue(refused.getMessage().startsWith("bad spec"), refused.getMessage());
        continue;
      }
      assertEquals(spec, Spec.parse(spec.toString()), text);
      accepted++;
    }
    assertTrue(accepted > 1000);
  }
}

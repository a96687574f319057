package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static double at(String formula, double x) {
    return Formula.parse(formula, "x").evaluate(x);
  }

  private static String refusal(String formula) {
    return assertThrows(IllegalArgumentException.class, () -> Formula.parse(formula, "x"))
        .getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -x^2 | 3 | -9
          2^-x | 3 | 0.125
          2^x^2 | 3 | 512
          2**x | 3 | 8
          1 - x - 1 | 3 | -3
          12 / x / 2 | 3 | 2
          1 + 2*x^2 | 3 | 19
          --x | 3 | 3
          20*x*(1-x)^3 | 0.5 | 1.25
          1.5e1 + .5 + 2. + 1E-1*0 | 0 | 17.5
          0 < x <= 1 | 1 | 1
          0 < x < 1 | 3 | 0
          3 > x > 1 | 2 | 1
          (x == 2) + (x != 2)*10 + (x >= 2)*100 | 2 | 101
          if(x < 0, sqrt(-x), sqrt(x)) | -4 | 2
          if(sqrt(x) < 1, 1, 2) | -1 | NaN
          x < inf | 1e308 | 1
          mod(x, 3) | -1 | 2
          log2(x) | 536870912 | 29
          choose(x, 5) | 52 | 2598960
          choose(x, 53) | 52 | 0
          factorial(x) | 10 | 3628800
          floor(x) + 10*ceil(x) + 100*round(x) + 1000*sign(x) | 2.5 | 1232
          min(x, 1) + 10*max(x, 1) + 100*abs(-x) | 2 | 221
          hypot(x, 4) + pow(x, 2) + cbrt(27) + log10(1000) | 3 | 20
          """)
  void hasTheExactValue(String formula, double x, double expected) {
    assertEquals(expected, at(formula, x));
  }

  /** The values are mpmath's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          acos(x) | 1.2661036727794991
          asin(x) | 0.3046926540153975
          atan(x) | 0.29145679447786708
          cos(x) | 0.95533648912560602
          cosh(x) | 1.0453385141288605
          erf(x) | 0.32862675945912742
          erfc(x) | 0.67137324054087258
          erfinv(x) | 0.27246271472675435
          exp(x) | 1.3498588075760031
          expm1(x) | 0.34985880757600309
          gamma(x) | 2.9915689876875907
          ln(x) | -1.203972804325936
          log(x) | -1.203972804325936
          log1p(x) | 0.26236426446749104
          sin(x) | 0.29552020666133956
          sinh(x) | 0.30452029344714261
          tan(x) | 0.30933624960962322
          tanh(x) | 0.2913126124515909
          atan2(x, 2) | 0.14888994760949725
          beta(x, 2) | 2.5641025641025642
          lbeta(x, 2) | 0.94160853985844499
          lgamma(x) | 1.0957979948180756
          log2(x) | -1.7369655941662062
          choose(x, 3) | 0.059499999999999999
          choose(1000, 500) | 2.7028824094543657e+299
          x^7 | 0.00021869999999999994
          x^pi * e | 0.061890281354968766
          """)
  void callsTheRightFunction(String formula, double expected) {
    assertEquals(expected, at(formula, 0.3), 1e-13 * Math.abs(expected));
  }

  @Test
  void takesAnyVariables() {
    assertEquals(7, Formula.parse("x - 2*y", "x", "y").evaluate(9, 1));
    assertEquals(6, Formula.parse("k*(k-1)", "k").evaluate(3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "" | 1 | found the end
          20*x*(1-x^3 | 12 | expected ')'
          2x | 2 | a product needs '*'
          x + * 2 | 5 | found '*'
          1 + t | 5 | the variable is x
          2*sine(x) | 3 | unknown function 'sine'
          exp x | 5 | expected '('
          1 + if(x, 1) | 5 | takes 3 arguments, not 2
          x! | 2 | factorial
          x = 1 | 3 | '=='
          x) | 2 | found ')'
          1e999 | 1 | beyond the range
          System.exit(0) | 1 | unknown name 'System'
          """)
  void anErrorPointsAtItsColumn(String formula, int column, String phrase) {
    String message = refusal(formula);
    assertTrue(message.contains(" at column " + column + ": "), message);
    assertTrue(message.contains(phrase), message);
  }

  @Test
  void worksUpToItsLimitsAndRefusesBeyond() {
    int depth = 99;
    assertEquals(2, at("(".repeat(depth) + "x" + ")".repeat(depth), 2));
    assertEquals(2000, at("x" + "+x".repeat(1999), 1));
    for (String opening : List.of("(", "-", "x^", "abs(")) {
      assertTrue(refusal(opening.repeat(2000) + "x").contains("nests at most 100"));
    }
    assertTrue(refusal("x" + "+x".repeat(2000)).contains("2000 operands"));
    assertTrue(refusal(" ".repeat(10_000) + "x").contains("10000 characters"));
  }

  private record Expression(String text, double value) {}

  private static Expression expression(SplittableRandom random, int depth, double x) {
    if (depth == 0 || random.nextInt(5) == 0) {
      double constant = random.nextInt(1, 40) / 8.0;
      return random.nextBoolean()
          ? new Expression("x", x)
          : new Expression(String.valueOf(constant), constant);
    }
    Expression a = expression(random, depth - 1, x);
    Expression b = expression(random, depth - 1, x);
    return switch (random.nextInt(6)) {
      case 0 -> new Expression("(" + a.text() + "+" + b.text() + ")", a.value() + b.value());
      case 1 -> new Expression("(" + a.text() + "-" + b.text() + ")", a.value() - b.value());
      case 2 -> new Expression("(" + a.text() + "*" + b.text() + ")", a.value() * b.value());
      case 3 -> new Expression("(" + a.text() + "/" + b.text() + ")", a.value() / b.value());
      case 4 -> new Expression("(" + a.text() + "^2)", a.value() * a.value());
      default -> new Expression("(-" + a.text() + ")", -a.value());
    };
  }

  @Test
  void foldingConstantsChangesNoBit() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 3000; i++) {
      double x = random.nextDouble(-3, 3);
      Expression expression = expression(random, 5, x);
      assertEquals(expression.value(), at(expression.text(), x), expression.text());
    }
  }

  @Test
  void aMutatedFormulaWorksOrGetsOurOwnError() {
    List<String> seeds =
        List.of(
            "20*x*(1-x)^3",
            "if(0 < x <= 1.5e1, exp(-x^2/2), gamma(x))",
            "choose(10, `x`)*beta(x, 2)/lgamma(mod(x, 3))");
    String alphabet = "`x0123456789.eE+-*/^()<>=!, \t\0\"\\\u00e9\ud83d";
    SplittableRandom random = new SplittableRandom(2);
    int worked = 0;
    int trials = 20_000;
    for (int i = 0; i < trials; i++) {
      StringBuilder text = new StringBuilder(seeds.get(i % seeds.size()));
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        char c = alphabet.charAt(random.nextInt(alphabet.length()));
        text.replace(at, at + random.nextInt(3), random.nextBoolean() ? String.valueOf(c) : "");
      }
      try {
        for (double x : new double[] {-1e300, -2, 0, 0.5, 1e18, Double.POSITIVE_INFINITY}) {
          at(text.toString(), x);
        }
        worked++;
      } catch (IllegalArgumentException refused) {
        assertTrue(refused.getMessage().startsWith("bad formula '"), text + ": " + refused);
      }
    }
    assertTrue(worked > trials / 20 && worked < trials - trials / 20, worked + " worked");
  }
}

package org.sortes.variates.inverse.numerical;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.floor;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.signum;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.sortes.distributions.Custom;
import org.sortes.distributions.Definition;

/** A density that is hard to invert, given without hints unless it says so, and its known cdf. */
record Awkward(String name, Definition definition, DoubleUnaryOperator cdf) {
  private static final double INF = Double.POSITIVE_INFINITY;

  @Override
  public String toString() {
    return name;
  }

  private static Awkward of(
      String name, DoubleUnaryOperator f, double a, double b, DoubleUnaryOperator integral) {
    double atA = integral.applyAsDouble(a);
    double total = integral.applyAsDouble(b) - atA;
    return new Awkward(
        name,
        Custom.fromDensity(f).on(a, b),
        x -> (integral.applyAsDouble(min(max(x, a), b)) - atA) / total);
  }

  private static double bell(double x, double mean, double sd) {
    double z = (x - mean) / sd;
    return exp(-z * z / 2) / (sd * sqrt(2 * PI));
  }

  private static double phi(double x, double mean, double sd) {
    return Erfc.value((mean - x) / sd / sqrt(2)) / 2;
  }

  private static Awkward normal(String name, double mean, double sd) {
    return of(name, x -> bell(x, mean, sd), -INF, INF, x -> phi(x, mean, sd));
  }

  private static Awkward pair(String name, double weight, double mean, double sd) {
    return of(
        name,
        x -> bell(x, 0, 1) + weight * bell(x, mean, sd),
        -INF,
        INF,
        x -> phi(x, 0, 1) + weight * phi(x, mean, sd));
  }

  private static double signedPower(double x, double power) {
    return signum(x) * pow(abs(x), power);
  }

  private static double clamp(double x, double a, double b) {
    return min(max(x, a), b);
  }

  static List<Awkward> all() {
    return List.of(
        normal("normal", 0, 1),
        normal("narrow peak at a million", 1e6, 1),
        normal("narrow peak at no round number", -123456.789, 0.5),
        normal("peak that doubles barely resolve", 1e12, 1),
        normal("tiny scale", 0, 1e-100),
        normal("huge scale", 0, 1e100),
        pair("two modes", 1, 8, 0.5),
        pair("distant second mode", 0.01, 1234.5, 1),
        pair("spike on a slope", 0.1, 0.7234, 1e-3),
        pair("faint second mode", 1e-8, 40, 1),
        of(
            "beta(9, 3)",
            x -> pow(x, 8) * (1 - x) * (1 - x),
            0,
            1,
            x -> pow(x, 9) * (55 - 99 * x + 45 * x * x)),
        of(
            "arcsine",
            x -> 1 / sqrt(x * (1 - x)),
            0,
            1,
            x -> x < 0.5 ? asin(sqrt(x)) : PI / 2 - asin(sqrt(1 - x))),
        of("arcsine that cancels", x -> 1 / sqrt(1 - x * x), -1, 1, Math::asin),
        of("strong pole at 0", x -> pow(x, -0.99), 0, 1, x -> pow(x, 0.01)),
        of("strong pole at 1", x -> pow(1 - x, -0.9), 0, 1, x -> -pow(1 - x, 0.1)),
        of("interior pole", x -> pow(abs(x - 0.3), -0.5), 0, 1, x -> signedPower(x - 0.3, 0.5)),
        of("pole at an interior zero", x -> pow(abs(x), -0.8), -1, 2, x -> signedPower(x, 0.2)),
        of(
            "one-sided pole",
            x -> x > PI ? pow(x - PI, -0.7) : 1,
            0,
            5,
            x -> x > PI ? PI + pow(x - PI, 0.3) / 0.3 : x),
        of("logarithmic pole", x -> -log(x), 0, 1, x -> x == 0 ? 0 : x - x * log(x)),
        of(
            "pole far from zero",
            x -> exp(1e6 - x) / sqrt(x - 1e6),
            1e6,
            INF,
            x -> -Erfc.value(sqrt(x - 1e6))),
        of("Cauchy", x -> 1 / (1 + x * x), -INF, INF, x -> atan(x)),
        of("Pareto(0.05)", x -> pow(x, -1.05), 1, INF, x -> -pow(x, -0.05)),
        of("Levy", x -> exp(-0.5 / x) / pow(x, 1.5), 0, INF, x -> Erfc.value(sqrt(0.5 / x))),
        of("wide lognormal", x -> bell(log(x), 0, 20) / x, 0, INF, x -> phi(log(x), 0, 20)),
        of("pole and heavy tail", x -> 1 / (sqrt(x) * (1 + x)), 0, INF, x -> atan(sqrt(x))),
        of(
            "cusp",
            x -> exp(-abs(x - 1.1)),
            -INF,
            INF,
            x -> x < 1.1 ? exp(x - 1.1) : 2 - exp(1.1 - x)),
        of("jump", x -> x < 1 / 3.0 ? 1 : 1000, 0, 1, x -> x + 999 * max(0, x - 1 / 3.0)),
        of("500 steps", x -> floor(x), 0, 500, x -> floor(x) * (x - (floor(x) + 1) / 2)),
        of("gap", x -> x < 1 || x > 2 ? 1 : 0, 0, 3, x -> min(x, 1) + max(0, x - 2)),
        of(
            "blocks on the whole line",
            x -> (x > 3 && x < 4) || (x > 700 && x < 702) ? 1 : 0,
            -INF,
            INF,
            x -> clamp(x, 3, 4) + clamp(x, 700, 702)),
        of(
            "semicircle within a wider range",
            x -> sqrt(max(0, 1 - x * x)),
            -5,
            5,
            x -> abs(x) >= 1 ? signum(x) * PI / 2 : x * sqrt(1 - x * x) + asin(x)),
        of(
            "160 modes with zeros between",
            x -> 1 + cos(100 * x),
            0,
            10,
            x -> x + sin(100 * x) / 100),
        of(
            "damped waves",
            x -> exp(-x) * (1 + sin(5 * x)),
            0,
            INF,
            x -> x > 800 ? 0 : -exp(-x) * (1 + (sin(5 * x) + 5 * cos(5 * x)) / 26)),
        of(
            "logistic that overflows",
            x -> exp(x) / pow(1 + exp(x), 2),
            -INF,
            INF,
            x -> 1 / (1 + exp(-x))),
        of("mass in a corner of its range", x -> exp(-x), 0, 1e300, x -> -expm1(-x)),
        of("tiny values", x -> 1e-290 * x, 0, 1, x -> x * x),
        new Awkward(
            "log density of a distant needle",
            Custom.fromLogDensity(x -> -0.5 * pow((x - 987654321.123) / 0.01, 2)),
            x -> phi(x, 987654321.123, 0.01)),
        new Awkward(
            "log density of gamma(1e4)",
            Custom.fromLogDensity(x -> 9999 * log(x) - x).on(0, INF),
            x -> RegularizedGamma.P.value(1e4, x)),
        new Awkward(
            "hidden needle with a hint",
            Custom.fromDensity(x -> bell(x, 0, 1) + bell(x, 54321.9, 1e-3)).modes(54321.9),
            x -> (phi(x, 0, 1) + phi(x, 54321.9, 1e-3)) / 2),
        new Awkward(
            "hidden block with break points",
            Custom.fromDensity(x -> x > 0.41231 && x < 0.41232 ? 1e5 + 1 : 1)
                .on(0, 1)
                .breakPoints(0.41231, 0.41232),
            x ->
                (x + 1e5 * (clamp(x, 0.41231, 0.41232) - 0.41231))
                    / (1 + 1e5 * (0.41232 - 0.41231))),
        new Awkward("Gumbel by its cdf", Custom.fromCdf(x -> exp(-exp(-x))), x -> exp(-exp(-x))));
  }
}

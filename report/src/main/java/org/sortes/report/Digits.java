package org.sortes.report;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.sortes.api.Distribution;
import org.sortes.distributions.estimation.Estimate;

/** How many digits of an estimate to show: no more than are known, but enough to be of use. */
final class Digits {
  private static final int FEWEST = 3;
  private static final int WITHOUT_ERROR = 7;
  private static final int ALL = 17;

  /** A value of the data or of the user's, such as an end of the support, is at most this long. */
  private static final int TYPED_LENGTH = 15;

  /** Rounding one parameter may move the distribution function by this much. */
  private static final double HARMLESS = 0.005;

  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d[\\d.]*(e-?\\d+)?");

  private Digits() {}

  /**
   * A parameter to the second digit of its standard error. It gets more digits if the distribution
   * would otherwise be another one, as for data that lie close together and far from zero.
   */
  static String parameter(Estimate estimate, String name) {
    double value = estimate.parameters().getOrDefault(name, Double.NaN);
    Double error = estimate.standardErrors().get(name);
    if (!Double.isFinite(value)
        || (error == null && Numbers.shortest(value).length() <= TYPED_LENGTH)) {
      return Numbers.shortest(value);
    }
    Distribution fit = estimate.distribution();
    double[] quartiles = DoubleStream.of(0.25, 0.5, 0.75).map(fit::quantile).toArray();
    int enough = 1 + resolving(quartiles[1], quartiles[2] - quartiles[0]);
    int digits = error == null ? WITHOUT_ERROR : resolving(value, error);
    while (digits < enough && !isHarmless(fit, quartiles, value, digits)) {
      digits++;
    }
    return rounded(value, digits);
  }

  private static boolean isHarmless(Distribution fit, double[] at, double value, int digits) {
    String spec =
        NUMBER
            .matcher(fit.toString())
            .replaceAll(m -> isText(m.group(), value) ? rounded(value, digits) : m.group());
    try {
      Distribution shown = Distribution.parse(spec);
      return DoubleStream.of(at).allMatch(x -> Math.abs(shown.cdf(x) - fit.cdf(x)) <= HARMLESS);
    } catch (IllegalArgumentException noLongerValid) {
      return false;
    }
  }

  private static boolean isText(String text, double value) {
    return text.indexOf('.') == text.lastIndexOf('.') && Double.parseDouble(text) == value;
  }

  /** A number to the second digit of its distance from another. */
  static String beside(double value, double other) {
    double distance = Math.abs(value - other);
    return rounded(value, distance > 0 ? resolving(value, distance) : WITHOUT_ERROR + 8);
  }

  private static int resolving(double value, double unit) {
    double digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(unit)) + 2;
    return digits > FEWEST ? (int) Math.min(ALL, digits) : FEWEST;
  }

  private static String rounded(double value, int digits) {
    return digits >= ALL ? Numbers.shortest(value) : Numbers.rounded(value, digits);
  }
}

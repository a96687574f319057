package org.sortes.gof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.sortes.api.TestResult;
import org.sortes.api.internal.Text;

/**
 * Families fitted to one set of data, lowest AIC first, each with a valid test of its fit. It is
 * immutable.
 *
 * <pre>{@code
 * Ranking ranking = Ranking.of(values);
 * System.out.println(ranking.verdict());
 * Distribution model = ranking.best().orElseThrow().distribution();
 * }</pre>
 *
 * <p>A {@link Ranker} has the options.
 */
public final class Ranking {
  /** A model this far above the lowest AIC has next to no support (Burnham and Anderson 2002). */
  private static final double FAR_BEHIND = 10;

  /** A model within this of another's AIC is about as well supported. */
  private static final double CLOSE_BEHIND = 2;

  /** How the data were taken and tested. */
  record Setting(int size, int testedSize, boolean counts, OptionalDouble rounding, double level) {}

  private final Setting setting;
  private final List<Candidate> fits;
  private final Map<String, String> skipped;
  private final List<String> warnings;

  Ranking(
      Setting setting, List<Candidate> fits, Map<String, String> skipped, List<String> warnings) {
    this.setting = setting;
    this.fits = List.copyOf(fits);
    this.skipped = Collections.unmodifiableMap(skipped);
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Fits, tests and ranks the usual families for such data.
   *
   * @param data finite observations, in the order in which they were made
   * @return the ranking
   * @throws IllegalArgumentException if no family can be fitted at all
   */
  public static Ranking of(double[] data) {
    return Ranker.standard().rank(data);
  }

  /** {@return the families that could be fitted, lowest AIC first; at least one} */
  public List<Candidate> fits() {
    return fits;
  }

  /**
   * The family to use: of those that pass their test, the one with the lowest AIC, provided that is
   * within 10 of the lowest of all.
   *
   * @return the winner, or nothing if no family fits
   */
  public Optional<Candidate> best() {
    return fits.stream().filter(fit -> passes(fit) && behind(fit) <= FAR_BEHIND).findFirst();
  }

  private static boolean passes(Candidate fit) {
    return fit.pValue().isPresent() && !fit.isRejected();
  }

  private double behind(Candidate fit) {
    return fit.estimate().aic() - fits.get(0).estimate().aic();
  }

  /** {@return for the spec of each family that was not fitted, the reason} */
  public Map<String, String> skipped() {
    return skipped;
  }

  /** {@return what puts the whole ranking in doubt, such as serial dependence} */
  public List<String> warnings() {
    return warnings;
  }

  /** {@return the number of values, all of which were used for the estimates and the order} */
  public int size() {
    return setting.size();
  }

  /** {@return the number of values in the tests; of large data they use a random part} */
  public int testedSize() {
    return setting.testedSize();
  }

  /** {@return true if the data were taken as counts, and false if as measurements} */
  public boolean isCounts() {
    return setting.counts();
  }

  /** {@return the step to which measurements are rounded, as stated or as found in the data} */
  public OptionalDouble rounding() {
    return setting.rounding();
  }

  /** {@return the p-value at or below which a family is rejected} */
  public double level() {
    return setting.level();
  }

  /** {@return the conclusion, in a few plain sentences} */
  public String verdict() {
    String at = " at the " + brief(100 * level()) + "% level";
    Candidate first = fits.get(0);
    Optional<Candidate> best = best();
    if (best.isPresent()) {
      return praise(best.get(), at);
    }
    if (first.results().isEmpty()) {
      return "No family is shown to fit: "
          + first.family()
          + " has the lowest AIC, but could not be tested.";
    }
    if (fits.size() == 1) {
      return "No family fits: " + first.family() + " is rejected" + at + evidence(first) + ".";
    }
    return "No single family fits these data. The closest is "
        + first.family()
        + (fits.stream().allMatch(Candidate::isRejected)
            ? ", but like all the others it is rejected" + at + evidence(first) + "."
            : ", but it is rejected" + at + evidence(first) + ", and no close rival passes.");
  }

  private String praise(Candidate best, String at) {
    String rivals =
        fits.stream()
            .filter(fit -> !fit.equals(best) && passes(fit))
            .filter(fit -> behind(fit) - behind(best) <= CLOSE_BEHIND)
            .map(Candidate::family)
            .collect(Collectors.joining(", "));
    Candidate first = fits.get(0);
    return "The best fit is "
        + best.family()
        + ", which is not rejected"
        + at
        + evidence(best)
        + "."
        + (first.equals(best)
            ? ""
            : " The AIC of "
                + first.family()
                + " is lower, but it "
                + (first.isRejected() ? "is rejected." : "could not be tested."))
        + (rivals.isEmpty() ? "" : " About as good: " + rivals + ".");
  }

  private static String evidence(Candidate fit) {
    TestResult result = fit.results().get(0);
    return " (" + result.test() + " test, p = " + brief(result.pValue()) + ")";
  }

  static String brief(double value) {
    return Text.of(new BigDecimal(value).round(new MathContext(3)).doubleValue());
  }

  /** Returns the verdict, and a line for each fit and each warning. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(verdict());
    for (Candidate fit : fits) {
      text.append("\nAIC +").append(brief(behind(fit))).append(": ").append(fit);
      text.append(fit.results().isEmpty() ? "" : evidence(fit));
    }
    warnings.forEach(warning -> text.append("\nwarning: ").append(warning));
    return text.toString();
  }
}

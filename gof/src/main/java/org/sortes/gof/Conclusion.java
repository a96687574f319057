package org.sortes.gof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sortes.api.TestResult;
import org.sortes.api.internal.Text;

/** Picks the winner of a round, and puts a {@link Ranking} into words. */
final class Conclusion {
  /** A model this far above the lowest AIC has next to no support (Burnham and Anderson 2002). */
  static final double FAR_BEHIND = 10;

  /** A model within this of another's AIC is about as well supported. */
  static final double CLOSE_BEHIND = 2;

  /** A bound on a p-value says no more for being below this. */
  private static final double TINY = 0.001;

  private final Ranking ranking;
  private final Candidate first;
  private final String atLevel;

  Conclusion(Ranking ranking) {
    this.ranking = ranking;
    first = ranking.closest();
    atLevel = " at the " + brief(100 * ranking.level()) + "% level";
  }

  /** Of fits in order of AIC, the first that passes, unless it is far behind. */
  static Optional<Candidate> winner(List<Candidate> fits) {
    return fits.stream()
        .filter(fit -> fit.passes() && behind(fit, fits.get(0)) <= FAR_BEHIND)
        .findFirst();
  }

  private static double behind(Candidate fit, Candidate other) {
    return fit.estimate().aic() - other.estimate().aic();
  }

  String verdict() {
    return ranking.best().map(this::praise).orElseGet(() -> rejection() + lastResort());
  }

  private String praise(Candidate best) {
    String rivals =
        ranking.fits().stream()
            .filter(fit -> !fit.equals(best) && fit.passes())
            .filter(fit -> fit.round() == best.round() && behind(fit, best) <= CLOSE_BEHIND)
            .map(Candidate::family)
            .collect(Collectors.joining(", "));
    return (best.round() == 1
            ? "The best fit is "
            : "None of the usual families fits. The simplest richer model that does is ")
        + best.family()
        + ", which is not rejected"
        + atLevel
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

  private String rejection() {
    if (first.results().isEmpty()) {
      return "No family is shown to fit: "
          + first.family()
          + " has the lowest AIC, but could not be tested.";
    }
    if (ranking.fits().size() == 1) {
      return "No family fits: " + first.family() + " is rejected" + atLevel + evidence(first) + ".";
    }
    return "No single family fits these data. The closest is "
        + first.family()
        + (ranking.fits().stream().allMatch(Candidate::isRejected)
            ? ", but like all the others it is rejected" + atLevel + evidence(first) + "."
            : ", but it is rejected" + atLevel + evidence(first) + ", and no close rival passes.");
  }

  private String lastResort() {
    return " Its cdf is off by up to "
        + brief(ranking.distance(first))
        + ". The recommended distribution is a smoothed copy of the data, not a family that passed"
        + " a test.";
  }

  private static String evidence(Candidate fit) {
    TestResult result = fit.results().get(0);
    boolean bound = result.pValueMethod().startsWith("conservative");
    String p =
        bound ? "< " + brief(Math.max(TINY, result.pValue())) : "= " + brief(result.pValue());
    return " (" + result.test() + " test, p " + p + ")";
  }

  static String brief(double value) {
    return Text.of(new BigDecimal(value).round(new MathContext(3)).doubleValue());
  }

  /** The verdict, and a line for each fit, note and warning. */
  String summary() {
    StringBuilder text = new StringBuilder(verdict());
    for (Candidate fit : ranking.fits()) {
      text.append("\nAIC +").append(brief(behind(fit, first))).append(": ").append(fit);
      text.append(fit.results().isEmpty() ? "" : evidence(fit));
    }
    ranking.lastResort().ifPresent(model -> text.append("\nrecommended: ").append(model));
    ranking.notes().forEach(note -> text.append("\nnote: ").append(note));
    ranking.warnings().forEach(warning -> text.append("\nwarning: ").append(warning));
    return text.toString();
  }
}

package org.sortes.report;

import java.util.ArrayList;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.Candidate;

/** What the charts on the scale of the data share: the rows shown, the axis and the curves. */
final class DataScale {
  private static final int MAX_ROWS = 1_000_000;

  /** Turnbull's estimate takes hundreds of passes. */
  private static final int MAX_CENSORED_ROWS = 100_000;

  private static final int MAX_CURVES = 3;

  /** So many characters fit in the legend, if each key counts as {@link #KEY}. */
  private static final int LEGEND = 70;

  private static final int KEY = 7;

  /** Positive data whose largest value is this many medians are drawn by their logarithms. */
  private static final double LONG_TAIL = 50;

  /** A distribution that is drawn over the data. */
  record Curve(String name, Distribution model) {}

  final Findings findings;
  final EmpiricalView view;
  final boolean logs;

  DataScale(Findings findings) {
    this.findings = findings;
    Observations data = findings.recorded();
    int most = data.isCensored() ? MAX_CENSORED_ROWS : MAX_ROWS;
    view = new EmpiricalView(EmpiricalView.shown(data, most, fit(), findings.seed()));
    logs =
        !findings.ranking().isCounts()
            && view.quantile(0) > 0
            && view.quantile(1) > LONG_TAIL * view.quantile(0.5);
  }

  Distribution fit() {
    return findings.featured().distribution();
  }

  double drawn(double x) {
    return logs ? Math.log10(x) : x;
  }

  double value(double position) {
    return logs ? Math.pow(10, position) : position;
  }

  String label(String name) {
    return (logs ? "log10 of " : "") + name;
  }

  String label() {
    return label(findings.data().name(0));
  }

  /** What a caption must add about the scale and the rows. */
  String remarks() {
    return (logs ? " The scale is logarithmic, as the tail is long." : "")
        + (view.data().rows() < findings.recorded().rows()
            ? " A random " + view.data().size() + " of the values are shown."
            : "");
  }

  /**
   * The featured fit, any last resort if wanted, and the best others that fit in a legend with one
   * more key.
   */
  List<Curve> curves(String otherKey, boolean lastResort) {
    Candidate featured = findings.featured();
    List<Curve> curves = new ArrayList<>(List.of(new Curve(featured.family(), fit())));
    findings
        .ranking()
        .lastResort()
        .filter(model -> lastResort)
        .ifPresent(model -> curves.add(new Curve("smoothed", model)));
    int room = LEGEND - (otherKey.isEmpty() ? 0 : KEY + otherKey.length());
    for (Curve curve : curves) {
      room -= KEY + curve.name().length();
    }
    for (Candidate other : findings.ranking().fits()) {
      if (!other.equals(featured) && curves.size() < MAX_CURVES) {
        room -= KEY + other.family().length();
        if (room >= 0) {
          curves.add(new Curve(other.family(), other.distribution()));
        }
      }
    }
    return curves;
  }
}

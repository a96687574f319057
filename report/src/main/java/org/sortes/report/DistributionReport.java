package org.sortes.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sortes.api.Distribution;
import org.sortes.distributions.Summary;

/**
 * What there is to say about a distribution: its summaries, the usual percentiles and its default
 * method, as text or JSON, and a picture of it.
 *
 * @since 0.2.0
 */
public final class DistributionReport {
  private static final List<String> PERCENTILES =
      List.of("0.1", "1", "5", "10", "25", "50", "75", "90", "95", "99", "99.9");

  private static final List<String> SHORTFALLS = List.of("90", "95", "99");
  private static final int DIGITS = 10;

  /** A longer spec is cut short in the text. The JSON has all of it. */
  private static final int MAX_HEADING = 300;

  private final Distribution distribution;
  private final Map<String, Double> summaries = new LinkedHashMap<>();
  private final Map<String, Double> percentiles = new LinkedHashMap<>();
  private final Map<String, Double> shortfalls = new LinkedHashMap<>();

  private DistributionReport(Distribution distribution) {
    this.distribution = distribution;
    Summary summary = Summary.of(distribution);
    summaries.put("mean", summary.mean());
    summaries.put("variance", summary.variance());
    summaries.put("sd", summary.sd());
    summaries.put("skewness", summary.skewness());
    summaries.put("excessKurtosis", summary.excessKurtosis());
    summaries.put("entropy", summary.entropy());
    summaries.put("median", summary.median());
    PERCENTILES.forEach(percent -> percentiles.put(percent, distribution.quantile(level(percent))));
    SHORTFALLS.forEach(
        percent -> shortfalls.put(percent, summary.expectedShortfall(level(percent))));
  }

  /** Computes the summaries of any distribution. */
  public static DistributionReport of(Distribution distribution) {
    return new DistributionReport(distribution);
  }

  private static double level(String percent) {
    return Double.parseDouble(percent + "e-2");
  }

  private String kind() {
    return distribution.kind().name().toLowerCase(Locale.ROOT);
  }

  /** Returns the description for a reader. A summary that does not exist is "undefined". */
  public String toText() {
    TextTable facts = new TextTable();
    facts.row("kind", kind());
    facts.row(
        "range", shown(distribution.lowerBound()) + " to " + shown(distribution.upperBound()));
    facts.row("default method", distribution.defaultMethod());
    summaries.forEach((name, value) -> facts.row(name.replace("sK", "s k"), shown(value)));
    TextTable levels = new TextTable().row("percentile", "value", "mean beyond it");
    percentiles.forEach(
        (percent, value) -> {
          Double beyond = shortfalls.get(percent);
          levels.row("p" + percent, shown(value), beyond == null ? "" : shown(beyond));
        });
    String spec = TextTable.printable(distribution.toString());
    String heading = spec.length() > MAX_HEADING ? spec.substring(0, MAX_HEADING) + "..." : spec;
    return heading + "\n\n" + facts + "\n" + levels;
  }

  private static String shown(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : Numbers.shortest(value);
    }
    // A count is shown in full, since its neighbours are other values.
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Numbers.rounded(value, DIGITS);
  }

  /** Returns the description for a program. A summary that does not exist is null. */
  public Json toJson() {
    Json json = new Json().put("distribution", distribution.toString());
    summaries.forEach(json::put);
    return json.put("kind", kind())
        .put("lowerBound", distribution.lowerBound())
        .put("upperBound", distribution.upperBound())
        .put("defaultMethod", distribution.defaultMethod())
        .put("quantiles", byLevel(percentiles))
        .put("expectedShortfalls", byLevel(shortfalls));
  }

  private static List<Json> byLevel(Map<String, Double> values) {
    List<Json> list = new ArrayList<>();
    values.forEach(
        (percent, value) -> list.add(new Json().put("p", level(percent)).put("value", value)));
    return list;
  }

  /**
   * Draws the density, or the masses, above the cdf.
   *
   * @return one {@code <svg>} element
   * @throws IOException if this JDK has no fonts
   */
  public String toSvg() throws IOException {
    DistributionPlot plot = new DistributionPlot(distribution);
    return Svg.stacked(
        distribution.toString(),
        DistributionPlot.WIDTH,
        DistributionPlot.HEIGHT,
        List.of(plot.density().toSvg(), plot.cdf().toSvg()));
  }

  /** Returns {@link #toText}. */
  @Override
  public String toString() {
    return toText();
  }
}

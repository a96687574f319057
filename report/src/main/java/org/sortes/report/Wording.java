package org.sortes.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.Observations.Kind;

/** Phrases that several reports share. */
final class Wording {
  private Wording() {}

  static String percent(double share, int digits) {
    return Numbers.rounded(100 * share, digits) + "%";
  }

  /** A sentence on how the observations are censored, if any is. */
  static Optional<String> censoring(Observations data) {
    List<String> kinds = new ArrayList<>();
    addCount(kinds, data.count(Kind.RIGHT_CENSORED), " above a limit");
    addCount(kinds, data.count(Kind.LEFT_CENSORED), " below a limit");
    addCount(kinds, data.count(Kind.INTERVAL), " in an interval");
    return kinds.isEmpty()
        ? Optional.empty()
        : Optional.of("Censored: " + String.join(", ", kinds) + ".");
  }

  private static void addCount(List<String> kinds, long count, String kind) {
    if (count > 0) {
      kinds.add(count + kind);
    }
  }

  /** A clause or a sentence, as a sentence. */
  static String sentence(String clause) {
    return Character.toUpperCase(clause.charAt(0))
        + clause.substring(1)
        + (clause.endsWith(".") ? "" : ".");
  }

  static String from(String source) {
    return source.isEmpty() ? "" : " from " + source;
  }

  /** Such as "100 values of speed". A lone column without a heading goes unnamed. */
  static String values(long size, String column) {
    return size
        + (size == 1 ? " value" : " values")
        + (column.equals("column 1") ? "" : " of " + column);
  }
}

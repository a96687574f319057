package org.sortes.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.sortes.data.Column.Form;

/** The user's own ways to mark a missing value, and which of them the file used. */
final class Markers {
  /** The usual stand-ins for a missing measurement. */
  private static final String NINES = "-99(\\.9+)?|-?9{3,}(\\.9+)?";

  /** Such a value is suspect if it lies this many ranges of the others away from them. */
  private static final double FAR = 3;

  private final List<String> markers;
  private final Set<String> used = new HashSet<>();

  Markers(List<String> markers) {
    this.markers = markers;
  }

  boolean matchesText(Row row, int column) {
    if (markers.isEmpty() || !markers.contains(row.text(column))) {
      return false;
    }
    used.add(row.text(column));
    return true;
  }

  /** Puts NaN for each value that equals a marker, however the two are spelled. */
  void blankOut(double[] values, Form form, char decimal, IntPredicate isPlain) {
    for (String marker : markers) {
      double value = valueOf(marker, form, decimal);
      for (int i = 0; i < values.length; i++) {
        if (values[i] == value && isPlain.test(i)) {
          values[i] = Double.NaN;
          used.add(marker);
        }
      }
    }
  }

  private static double valueOf(String marker, Form form, char decimal) {
    if (form == Form.LOCAL || form == Form.ZONED) {
      try {
        return Timestamps.seconds(marker);
      } catch (IllegalArgumentException noTimestamp) {
        return Double.NaN;
      }
    }
    if (form == Form.DURATION) {
      return Durations.seconds(marker);
    }
    Numeral numeral = new Numeral();
    double value = numeral.parse(marker, decimal);
    return Double.isNaN(value) ? numeral.parse(marker, decimal == '.' ? ',' : '.') : value;
  }

  /** A note for each marker that matched nothing, as it may be misspelled. */
  List<String> unused() {
    List<String> notes = new ArrayList<>();
    for (String marker : markers) {
      if (!used.contains(marker) && !Request.isNotAvailable(marker)) {
        notes.add("no cell that was read matches " + Row.quoted(marker) + " of --missing");
      }
    }
    return notes;
  }

  /** A note if the lowest or highest value looks like a marker that nobody has named. */
  static Optional<String> suspect(double[] values, String column) {
    DoubleSummaryStatistics all =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    for (double end : new double[] {all.getMin(), all.getMax()}) {
      String text = Double.isFinite(end) ? Row.number(end) : "";
      if (text.matches(NINES)) {
        DoubleSummaryStatistics rest =
            Arrays.stream(values).filter(x -> Double.isFinite(x) && x != end).summaryStatistics();
        double gap = Math.max(rest.getMin() - end, end - rest.getMax());
        if (rest.getCount() > 4 && gap > FAR * (rest.getMax() - rest.getMin())) {
          return Optional.of(
              Row.quoted(column)
                  + " holds "
                  + text
                  + ", far from its other values; if that marks a missing one, give --missing="
                  + text);
        }
      }
    }
    return Optional.empty();
  }
}

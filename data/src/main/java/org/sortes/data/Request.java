package org.sortes.data;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is wanted from a file, and how to read it. It is changed only as a fresh copy. */
final class Request {
  static final int MAX_ROWS = 2_000_000_000;

  /** As R, pandas, SQL and Excel write them. "Na" is left out: it heads a column of sodium. */
  private static final Set<String> MISSING =
      Set.of(
          "NA", "na", "N/A", "n/a", "N/a", "#N/A", "<NA>", "NaN", "nan", "NAN", "null", "NULL",
          "None");

  List<String> roles = List.of();

  /** For each role its heading or number, or "" if it is to be found. */
  List<String> columns = List.of();

  boolean times;
  boolean gaps;
  int maxRows = MAX_ROWS;
  @Nullable Character delimiter;
  @Nullable Character decimal;
  @Nullable Charset encoding;
  @Nullable String sheet;
  @Nullable Boolean header;
  long skip;
  long lastLine = Long.MAX_VALUE;
  List<String> missing = List.of();
  boolean flags;
  boolean observations;
  @Nullable String status;
  List<String> eventWords = List.of();
  boolean censoredBelow;
  List<String> interval = List.of();
  boolean counted;

  Request copy() {
    Request copy = new Request();
    copy.roles = roles;
    copy.columns = columns;
    copy.times = times;
    copy.gaps = gaps;
    copy.maxRows = maxRows;
    copy.delimiter = delimiter;
    copy.decimal = decimal;
    copy.encoding = encoding;
    copy.sheet = sheet;
    copy.header = header;
    copy.skip = skip;
    copy.lastLine = lastLine;
    copy.missing = missing;
    copy.flags = flags;
    copy.observations = observations;
    copy.status = status;
    copy.eventWords = eventWords;
    copy.censoredBelow = censoredBelow;
    copy.interval = interval;
    copy.counted = counted;
    return copy;
  }

  void check() {
    if (skip < 0 || lastLine <= skip) {
      throw new IllegalArgumentException(
          "--skip must be at least 0 and less than --last-line, but is " + skip);
    }
    if (status != null && !interval.isEmpty()) {
      throw new IllegalArgumentException("give --status or --interval, not both");
    }
    if (status == null && (censoredBelow || !eventWords.isEmpty())) {
      throw new IllegalArgumentException(
          (censoredBelow ? "--censored-below" : "--event") + " needs --status");
    }
    if (!observations && (status != null || counted || !interval.isEmpty())) {
      throw new IllegalArgumentException(
          "a status, intervals and counts are read by readObservations");
    }
  }

  /** Asks for observations. The names are those of the value and the count, as far as given. */
  void observe(List<String> names) {
    List<String> wanted =
        new ArrayList<>(interval.isEmpty() ? List.of("value") : List.of("low", "high"));
    List<String> named = new ArrayList<>(interval);
    named.addAll(names);
    if (counted) {
      wanted.add("count");
    }
    if (named.size() > wanted.size()) {
      List<String> open = wanted.subList(interval.size(), wanted.size());
      throw new IllegalArgumentException(
          open.isEmpty()
              ? "--interval names both columns, so --column can name none"
              : "--column must name "
                  + (open.size() == 1 ? "one column" : "the columns of value and count")
                  + ", but names "
                  + names.size());
    }
    named.addAll(Collections.nCopies(wanted.size() - named.size(), ""));
    if (status != null) {
      wanted.add("status");
      named.add(status);
    }
    observations = true;
    roles = List.copyOf(wanted);
    columns = List.copyOf(named);
  }

  /** The columns that were asked for by name. */
  List<String> named() {
    return columns.stream().filter(name -> !name.isEmpty()).toList();
  }

  Column.Allows allows(int role) {
    if (!observations) {
      return role == 0 && times ? Column.Allows.TIMESTAMPS : Column.Allows.NOTHING_ELSE;
    }
    return role < interval.size()
        ? Column.Allows.INFINITY
        : role == 0 ? Column.Allows.BOUNDS : Column.Allows.NOTHING_ELSE;
  }

  static boolean isNotAvailable(String cell) {
    return MISSING.contains(cell);
  }

  boolean isMissing(String cell) {
    return cell.isEmpty() || MISSING.contains(cell) || missing.contains(cell);
  }

  /** A message with the options named as its reader knows them. */
  String worded(@Nullable String message) {
    return flags ? String.valueOf(message) : Hints.forJava(String.valueOf(message));
  }

  static char delimiter(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      case "none" -> Delimiter.NONE;
      default -> {
        if (name.length() != 1 || "\"\r\n".contains(name)) {
          throw invalid("--delimiter", "comma, semicolon, tab, space, none or a character", name);
        }
        yield name.charAt(0);
      }
    };
  }

  static char decimal(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "point", "." -> '.';
      case "comma", "," -> ',';
      default -> throw invalid("--decimal", "point or comma", name);
    };
  }

  private static IllegalArgumentException invalid(String option, String valid, String given) {
    return new IllegalArgumentException(
        option + " must be " + valid + ", but is " + Row.quoted(given));
  }
}

package org.sortes.cli.data;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a command wants from a file, and the user's options, checked. */
final class Request {
  /** As R, pandas, SQL and Excel write them. "Na" is left out: it heads a column of sodium. */
  private static final List<String> MISSING =
      List.of(
          "NA", "na", "N/A", "n/a", "N/a", "#N/A", "<NA>", "NaN", "nan", "NAN", "null", "NULL",
          "None");

  final List<String> roles;
  final boolean times;
  final int maxRows;
  final List<String> columns;
  final @Nullable Character delimiter;
  final @Nullable Character decimal;
  final @Nullable String encoding;
  final @Nullable String sheet;
  final @Nullable Boolean header;
  final long skip;
  final long lastLine;
  final boolean hasOwnMissing;
  private final Set<String> missing = new HashSet<>(MISSING);

  Request(List<String> roles, boolean times, int maxRows, DataOptions options) {
    this.roles = roles;
    this.times = times;
    this.maxRows = maxRows;
    columns = columns(options.columns, roles);
    delimiter = options.delimiter == null ? null : delimiter(options.delimiter);
    decimal = options.decimal == null ? null : decimal(options.decimal);
    encoding = options.encoding;
    sheet = options.sheet;
    header = options.header == null ? null : header(options.header);
    skip = options.skip;
    lastLine = options.lastLine;
    hasOwnMissing = !options.missing.isEmpty();
    missing.addAll(options.missing);
    if (skip < 0 || lastLine <= skip) {
      throw new IllegalArgumentException(
          "--skip must be at least 0 and less than --last-line, but is " + skip);
    }
  }

  boolean isMissing(String cell) {
    return cell.isEmpty() || missing.contains(cell);
  }

  private static List<String> columns(List<String> given, List<String> roles) {
    List<String> names =
        given.size() == 1 && roles.size() > 1 ? List.of(given.get(0).split(",", -1)) : given;
    if (!names.isEmpty() && names.size() != roles.size()) {
      throw new IllegalArgumentException(
          "--column must name "
              + (roles.size() == 1 ? "one column" : "the columns of " + String.join(" and ", roles))
              + ", but names "
              + names.size());
    }
    return List.copyOf(names);
  }

  private static char delimiter(String name) {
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

  private static char decimal(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "point", "." -> '.';
      case "comma", "," -> ',';
      default -> throw invalid("--decimal", "point or comma", name);
    };
  }

  private static boolean header(String answer) {
    return switch (answer.toLowerCase(Locale.ROOT)) {
      case "yes" -> true;
      case "no" -> false;
      default -> throw invalid("--header", "yes or no", answer);
    };
  }

  private static IllegalArgumentException invalid(String option, String valid, String given) {
    return new IllegalArgumentException(
        option + " must be " + valid + ", but is " + Row.quoted(given));
  }
}

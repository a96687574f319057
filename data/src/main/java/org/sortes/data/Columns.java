package org.sortes.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the columns to read. */
final class Columns {
  private static final int MAX_LISTED = 20;

  /** Ever looser views of a heading: as it is, in any case, without punctuation, without a unit. */
  private static final List<UnaryOperator<String>> VIEWS =
      List.of(
          String::strip,
          Columns::folded,
          name -> letters(folded(name)),
          name -> letters(folded(name).replaceFirst("(?s)[(\\[,].*", "")));

  private Columns() {}

  /** A column for each role of the request. */
  static int[] choose(Layout layout, Request request) {
    int[] chosen =
        request.columns.stream()
            .mapToInt(name -> name.isEmpty() ? -1 : find(name, layout))
            .toArray();
    detect(chosen, layout, request);
    if (Arrays.stream(chosen).distinct().count() < chosen.length) {
      throw new IllegalArgumentException("the same column is named twice");
    }
    return chosen;
  }

  /** The columns whose heading matches under the strictest view under which any does. */
  static List<Integer> named(String name, Row header) {
    for (int i = 0; i < VIEWS.size(); i++) {
      UnaryOperator<String> view = VIEWS.get(i);
      // Dropping the unit of "mass (g)" as asked for would let it match "mass (kg)".
      String wanted = VIEWS.get(Math.min(i, VIEWS.size() - 2)).apply(name);
      List<Integer> found =
          IntStream.range(0, header.width())
              .filter(c -> !wanted.isEmpty() && view.apply(header.text(c)).equals(wanted))
              .boxed()
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private static List<Integer> named(String name, Layout layout) {
    return layout.header() < 0 ? List.of() : named(name, layout.rows().get(layout.header()));
  }

  private static int find(String name, Layout layout) {
    List<Integer> found = named(name, layout);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.size() > 1) {
      throw new IllegalArgumentException(
          "several columns are headed "
              + Row.quoted(name)
              + "; give --column one of the numbers "
              + found.stream().limit(MAX_LISTED).map(c -> c + 1).toList());
    }
    int width = layout.rows().stream().mapToInt(Row::width).max().orElse(0);
    int number = name.matches("[0-9]{1,9}") ? Integer.parseInt(name) : 0;
    if (number >= 1 && number <= width) {
      return number - 1;
    }
    throw new IllegalArgumentException(
        "there is no column "
            + Row.quoted(name)
            + (layout.header() < 0
                ? "; no headings were found, so give a number from 1 to "
                    + width
                    + ", or --header yes"
                : "; the columns are " + list(IntStream.range(0, width).mapToObj(layout::name))));
  }

  /** Fills in the columns that were not named, which are -1. */
  private static void detect(int[] chosen, Layout layout, Request request) {
    List<String> roles = request.roles;
    List<Integer> free = new ArrayList<>(layout.valueColumns());
    Arrays.stream(chosen).boxed().forEach(free::remove);
    boolean byHeading = roles.size() > 1 || request.times;
    for (int i = 0; i < chosen.length && byHeading; i++) {
      if (chosen[i] < 0) {
        int found = forRole(roles.get(i), i == 0 && request.times, layout);
        chosen[i] = Arrays.stream(chosen).anyMatch(c -> c == found) ? -1 : found;
        free.remove(Integer.valueOf(found));
      }
    }
    long open = Arrays.stream(chosen).filter(c -> c < 0).count();
    if (!request.times || chosen[0] >= 0) {
      free.removeAll(layout.timeColumns());
    }
    // R and pandas write the row numbers first, under an empty heading.
    if (free.size() > open && layout.header() >= 0 && layout.heading(0).isEmpty()) {
      free.remove(Integer.valueOf(0));
    }
    // Beside plain numbers, times of day and classes such as "<5" are labels.
    if (free.stream().filter(c -> !layout.labelColumns().contains(c)).count() >= open) {
      free.removeAll(layout.labelColumns());
    }
    if (open > 0 && free.size() != open) {
      List<String> wanted =
          IntStream.range(0, chosen.length)
              .filter(i -> request.columns.get(i).isEmpty())
              .mapToObj(roles::get)
              .toList();
      throw undecided(layout, wanted, free);
    }
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = chosen[i] < 0 ? free.remove(0) : chosen[i];
    }
  }

  /** The column that is plainly meant for a role, or -1. */
  private static int forRole(String role, boolean time, Layout layout) {
    List<Integer> found = named(role, layout);
    if (found.size() != 1) {
      return time && layout.timeColumns().size() == 1 ? layout.timeColumns().get(0) : -1;
    }
    int column = found.get(0);
    if (time && layout.labelColumns().contains(column) && !layout.timeColumns().isEmpty()) {
      throw new IllegalArgumentException(
          "the date and the time of day seem to be in two columns; join them, or choose one with --column");
    }
    // Under "count,frequency" the counts are the values.
    List<Integer> later = role.equals("count") ? named("frequency", layout) : List.of();
    return later.size() == 1 ? Math.max(column, later.get(0)) : column;
  }

  private static IllegalArgumentException undecided(
      Layout layout, List<String> roles, List<Integer> free) {
    if (free.isEmpty() && roles.size() == 1 && !layout.timeColumns().isEmpty()) {
      return new IllegalArgumentException(
          "no column holds numbers; "
              + list(layout.timeColumns().stream().map(layout::name))
              + " holds dates");
    }
    if (free.isEmpty() && roles.size() == 1) {
      Row last = layout.rows().get(layout.rows().size() - 1);
      return last.problem(
          "no column holds numbers; this line has "
              + list(IntStream.range(0, last.width()).mapToObj(last::text))
              + " (see --delimiter and --skip)");
    }
    String names = list(free.stream().map(layout::name));
    return new IllegalArgumentException(
        roles.size() == 1
            ? "several columns hold numbers; choose one with --column: " + names
            : "columns for "
                + String.join(" and ", roles)
                + " are needed, but those with numbers are "
                + list(layout.valueColumns().stream().map(layout::name))
                + "; name each with --column");
  }

  static String list(Stream<String> names) {
    List<String> all = names.limit(MAX_LISTED + 1).toList();
    return all.isEmpty()
        ? "none"
        : all.stream().limit(MAX_LISTED).map(Row::quoted).collect(Collectors.joining(", "))
            + (all.size() > MAX_LISTED ? ", ..." : "");
  }

  private static String folded(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  private static String letters(String name) {
    return name.replaceAll("[\\s_\\-()\\[\\],.]", "");
  }
}

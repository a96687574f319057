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
        request.columns.isEmpty()
            ? detect(layout, request)
            : request.columns.stream().mapToInt(name -> find(name, layout)).toArray();
    if (Arrays.stream(chosen).distinct().count() < chosen.length) {
      throw new IllegalArgumentException("--column names the same column twice");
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

  private static int[] detect(Layout layout, Request request) {
    List<String> roles = request.roles;
    List<Integer> free = new ArrayList<>(layout.valueColumns());
    int[] chosen = new int[roles.size()];
    Arrays.fill(chosen, -1);
    for (int i = 0; i < chosen.length && (chosen.length > 1 || request.times); i++) {
      List<Integer> found = named(roles.get(i), layout);
      if (found.size() == 1) {
        chosen[i] = found.get(0);
      } else if (i == 0 && request.times && layout.timeColumns().size() == 1) {
        chosen[i] = layout.timeColumns().get(0);
      }
      free.remove(Integer.valueOf(chosen[i]));
    }
    long open = Arrays.stream(chosen).filter(c -> c < 0).count();
    if (!request.times || chosen[0] >= 0) {
      free.removeAll(layout.timeColumns());
    }
    // R and pandas write the row numbers first, under an empty heading.
    if (free.size() > open && layout.header() >= 0 && layout.heading(0).isEmpty()) {
      free.remove(Integer.valueOf(0));
    }
    if (open > 0 && free.size() != open) {
      throw undecided(layout, roles, free);
    }
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = chosen[i] < 0 ? free.remove(0) : chosen[i];
    }
    return chosen;
  }

  private static IllegalArgumentException undecided(
      Layout layout, List<String> roles, List<Integer> free) {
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

package org.sortes.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds what separates the columns, from the first lines of a file. */
final class Delimiter {
  /** The unit separator of ASCII, which stands for a file of one column. */
  static final char NONE = 0x1f;

  /** A comma or a space may be part of a number, so the others are tried first. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',', ' ');

  private static final Pattern SPACES = Pattern.compile(" +");

  private static final int MAX_TITLES = 3;

  private final Numeral numeral = new Numeral();
  private final Request request;
  private final List<String> body = new ArrayList<>();
  private String heading = "";
  private String laterHeading = "";
  private boolean afterBlank;
  private long firstLine;

  private Delimiter(Request request) {
    this.request = request;
  }

  /** The delimiter of {@code lines}, the first of which has the number {@code start}. */
  static char detect(List<String> lines, long start, Request request) {
    Delimiter detector = new Delimiter(request);
    for (int i = 0; i < lines.size() && start + i <= request.lastLine; i++) {
      detector.take(lines.get(i).strip(), start + i);
    }
    return detector.choose();
  }

  private void take(String line, long number) {
    boolean setOff = afterBlank;
    afterBlank = line.isEmpty();
    if (line.isEmpty()
        || line.startsWith("# ")
        || line.startsWith("```")
        || request.isMissing(line)) {
      return;
    }
    if (isValue(line) || CANDIDATES.stream().anyMatch(c -> givesValues(line, c))) {
      // Lines such as "Rain, 1975" were titles after all, if headings and more values follow.
      if (!laterHeading.isEmpty()) {
        heading = laterHeading;
        laterHeading = "";
        body.clear();
      }
      firstLine = body.isEmpty() ? number : firstLine;
      body.add(line);
    } else if (body.isEmpty()) {
      heading = line;
    } else if ((setOff || heading.isEmpty())
        && body.size() <= MAX_TITLES
        && body.stream().allMatch(title -> Character.isLetter(title.charAt(0)))) {
      laterHeading = line;
    }
  }

  private char choose() {
    long whole = body.stream().filter(this::isValue).count();
    for (char c : CANDIDATES) {
      Optional<Character> square = c == ' ' && whole == 0 ? squareBy() : Optional.empty();
      if (square.isPresent()) {
        return square.get();
      }
      long split = body.stream().filter(line -> givesValues(line, c)).count();
      boolean named = cells(heading, c).size() > 1;
      // A row may lack its empty last cells, so under such headings one split row is enough.
      if (2 * split > body.size() || (named && (c == ' ' ? 0 : split) > 0)) {
        return (c == ',' || c == ' ') && 10 * whole >= 9L * body.size() ? partOfNumber(c) : c;
      }
    }
    for (char c : CANDIDATES.subList(0, CANDIDATES.indexOf(' '))) {
      // Lines were stripped, so a tab may be gone that has only empty cells beside it.
      if ((body.isEmpty() || c == '\t') && cells(heading, c).size() > 1) {
        return c;
      }
    }
    return body.stream().allMatch(this::isValue) ? NONE : '\t';
  }

  /**
   * What cuts the headings and every row into as many cells. Spaces then lie within cells, as in "1
   * Mar 2024", although they alone would give numbers.
   */
  private Optional<Character> squareBy() {
    return CANDIDATES.stream()
        .filter(c -> c != ' ' && cells(heading, c).size() > 1)
        .filter(c -> body.stream().allMatch(l -> cells(l, c).size() == cells(heading, c).size()))
        .findFirst();
  }

  /** Settles "3,6" and "1 234", which are one number or two. */
  private char partOfNumber(char c) {
    String example = body.stream().filter(line -> givesValues(line, c)).findFirst().orElseThrow();
    int names = heading.isEmpty() ? 0 : cells(heading, c).size();
    if (request.roles.size() > 1) {
      return c;
    }
    boolean decimalComma = c == ',' && request.decimal != null && request.decimal == ',';
    if (decimalComma || names == 1 || Timestamps.matches(example)) {
      return NONE;
    }
    // "Weight, kg" and "Net weight" are one heading each, for all that can be told.
    if (names > 1 && c == ',' && !heading.contains(", ")) {
      return c;
    }
    throw Row.problem(
        firstLine + body.indexOf(example),
        Row.quoted(example)
            + " could be one number or several; say which with --delimiter none or --delimiter "
            + (c == ',' ? "comma" : "space"));
  }

  private boolean givesValues(String line, char c) {
    List<String> cells = cells(line, c);
    long values = cells.stream().filter(this::isValue).count();
    if (c == ' ') {
      if (isValue(line) && !numeral.matches(line)) {
        return false; // A timestamp, "2 days 00:14:30" or "< 5".
      }
      // "12 kg" is a faulty cell, unless the headings say that there are two columns.
      return values > 1 || (values == 1 && cells.size() > 1 && isHeaded(cells));
    }
    return cells.size() > 1 && values > 0;
  }

  private boolean isHeaded(List<String> cells) {
    return cells.size() == cells(heading, ' ').size() && !isValue(cells.get(0));
  }

  private boolean isValue(String cell) {
    boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
    String text = quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
    Layout.Kind kind = Layout.kindOf(text, numeral);
    // "08:30:00,5" is a time and a number far more often than a time with a decimal comma.
    return kind != Layout.Kind.TEXT && (quoted || !text.contains(",") || !Durations.matches(text));
  }

  private static List<String> cells(String line, char c) {
    String text = c == ' ' ? SPACES.matcher(line).replaceAll(" ") : line;
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '"' && (quoted || text.substring(start, i).isBlank())) {
        quoted = !quoted;
      } else if (text.charAt(i) == c && !quoted) {
        cells.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    cells.add(text.substring(start).strip());
    return cells;
  }
}

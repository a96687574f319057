package org.sortes.data.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** What the number in a cell stands for. Only the cell's number format tells. */
final class Styles {
  /** The kinds of number format. */
  enum Meaning {
    NUMBER,
    DATE,
    /** Hours, minutes or seconds without a date, as in h:mm:ss. */
    CLOCK,
    /** Time that runs on past a day, as in [h]:mm. */
    ELAPSED
  }

  /** Excel's own limit on the length of a format. */
  private static final int MAX_CODE = 255;

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].");
  private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]");

  /** Colours, conditions, locales, the names of the default format, and fractions of a second. */
  private static final Pattern NO_FIELD =
      Pattern.compile("\\[[^\\]]*]|general|standard|am/pm|a/p|(?<=s)[.,]0+");

  private static final Pattern DIGIT = Pattern.compile("[0#?@]");

  /** A day or a year, also as an era (g, e), a Buddhist year (b) or a Japanese weekday (aaa). */
  private static final Pattern CALENDAR = Pattern.compile("[dye]|bb|aaa|mmm");

  private final List<Meaning> meanings = new ArrayList<>();

  /** The styles of a workbook that has none. */
  Styles() {}

  Styles(Part part) {
    Map<Integer, Meaning> declared = new HashMap<>();
    List<Integer> formats = new ArrayList<>();
    while (part.nextChild(1)) {
      if (part.name().equals("numFmts")) {
        while (part.nextChild(2)) {
          declared.put(part.index("numFmtId", -1), ofCode(part.attribute("formatCode", "")));
        }
      } else if (part.name().equals("cellXfs")) {
        addFormats(part, formats);
      }
    }
    formats.forEach(id -> meanings.add(declared.getOrDefault(id, builtIn(id))));
  }

  /** A style may be given twice, for its writer and as a fallback for other readers. */
  private static void addFormats(Part part, List<Integer> formats) {
    for (int own = part.depth(); part.nextChild(own); ) {
      switch (part.name()) {
        case "xf" -> formats.add(part.index("numFmtId", 0));
        case "AlternateContent", "Fallback" -> addFormats(part, formats);
        default -> {}
      }
    }
  }

  Meaning of(int style) {
    return style < meanings.size() ? meanings.get(style) : Meaning.NUMBER;
  }

  /**
   * The formats that need no declaration: ECMA-376, part 1, 18.8.30. Those from 27 are East Asian
   * and those from 71 are Thai. 34, 35, 52, 53, 55 and 56 are times in Chinese and dates in
   * Japanese; they count as clocks, whose large values are dates anyway.
   */
  private static Meaning builtIn(int id) {
    return switch (id) {
      case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81 ->
          Meaning.DATE;
      case 18, 19, 20, 21, 32, 33, 34, 35, 45, 47, 52, 53, 55, 56, 75, 76, 78, 80 -> Meaning.CLOCK;
      case 46, 79 -> Meaning.ELAPSED;
      default -> Meaning.NUMBER;
    };
  }

  private static Meaning ofCode(String code) {
    if (code.length() > MAX_CODE) {
      return Meaning.NUMBER;
    }
    String first = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").split(";", -1)[0];
    if (ELAPSED.matcher(first).find()) {
      return Meaning.ELAPSED;
    }
    String fields = NO_FIELD.matcher(first).replaceAll("");
    if (DIGIT.matcher(fields).find()) {
      return Meaning.NUMBER; // Its letters are an exponent or a unit.
    }
    if (fields.contains("h") || fields.contains("s")) {
      // Days without a month or a year, as in "d hh:mm", count time that has passed.
      return CALENDAR.matcher(fields.replaceFirst("^d{1,2}[ :.]*h", "")).find()
          ? Meaning.DATE
          : Meaning.CLOCK;
    }
    return CALENDAR.matcher(fields).find() || fields.contains("m") ? Meaning.DATE : Meaning.NUMBER;
  }
}

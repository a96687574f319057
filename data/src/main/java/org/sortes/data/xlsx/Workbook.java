package org.sortes.data.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** An open workbook: its sheets, and what their cells refer to. */
public final class Workbook implements Closeable {
  /** The most bytes, packed or unpacked. A full sheet of a dozen columns unpacks to less. */
  public static final long MAX_BYTES = 512L << 20;

  /** A sheet of cells, and the name of the part that holds them. */
  public record Sheet(String name, boolean visible, String part) {}

  private final Archive archive;
  private final List<Sheet> sheets = new ArrayList<>();

  // The shared strings end to end, since millions of String objects would not fit a small heap.
  private final StringBuilder shared = new StringBuilder();
  private int[] sharedEnds = {};

  private Styles styles = new Styles();
  private DateSystem dates = DateSystem.EXCEL_1900;
  private boolean stale;

  private Workbook(Archive archive) {
    this.archive = archive;
  }

  /** Opens a file. Anything but a sound workbook is an {@link IllegalArgumentException}. */
  public static Workbook open(Path file) throws IOException {
    Workbook book = new Workbook(new Archive(file));
    try {
      book.load();
      return book;
    } catch (IOException | RuntimeException e) {
      book.close();
      throw e;
    }
  }

  private void load() throws IOException {
    String main = archive.find(archive.links(""), "officeDocument", "xl/workbook.xml").orElse("");
    if (main.endsWith(".bin") || (main.isEmpty() && archive.has("content.xml"))) {
      throw new IllegalArgumentException(
          "this is " + (main.isEmpty() ? "an ods" : "an xlsb") + " file; save it as xlsx or CSV");
    }
    List<Archive.Link> links = archive.links(main);
    try (Part part = archive.open(main)) {
      readContents(part, links);
      part.verify();
    }
    if (sheets.isEmpty()) {
      throw Part.damaged(null);
    }
    Optional<String> styleSheet = archive.find(links, "styles", "xl/styles.xml");
    if (styleSheet.isPresent()) {
      try (Part part = archive.open(styleSheet.get())) {
        styles = new Styles(part);
        part.verify();
      }
    }
    Optional<String> strings = archive.find(links, "sharedStrings", "xl/sharedStrings.xml");
    if (strings.isPresent()) {
      try (Part part = archive.open(strings.get())) {
        readStrings(part);
        part.verify();
      }
    }
  }

  private void readContents(Part part, List<Archive.Link> links) {
    Map<String, Archive.Link> byId = new HashMap<>();
    links.forEach(link -> byId.put(link.id(), link));
    while (part.nextChild(1)) {
      switch (part.name()) {
        case "fileVersion" -> {
          // LibreOffice keeps the true calendar, whether or not it says so.
          dates = part.attribute("appName", "").equals("Calc") ? DateSystem.TRUE_1900 : dates;
        }
        case "workbookPr" -> {
          dates = part.flag("dateCompatibility", true) ? dates : DateSystem.TRUE_1900;
          dates = part.flag("date1904", false) ? DateSystem.FROM_1904 : dates;
        }
        case "calcPr" -> stale = part.flag("fullCalcOnLoad", false);
        case "sheets" -> {
          while (part.nextChild(2)) {
            Archive.Link link = byId.get(part.attribute("id", ""));
            if (link != null && !link.type().equals("chartsheet")) {
              boolean visible = part.attribute("state", "visible").equals("visible");
              sheets.add(new Sheet(part.attribute("name", ""), visible, link.target()));
            }
          }
        }
        default -> {}
      }
    }
  }

  private void readStrings(Part part) {
    IntStream.Builder ends = IntStream.builder();
    while (part.nextChild(1)) {
      if (part.name().equals("si")) {
        ends.add(shared.append(part.richText()).length());
      }
    }
    sharedEnds = ends.build().toArray();
  }

  /** Returns the sheets in order, without those that hold only a chart. There is at least one. */
  public List<Sheet> sheets() {
    return sheets;
  }

  /** Starts to read a sheet. */
  public Rows rows(Sheet sheet) throws IOException {
    return new Rows(archive.open(sheet.part()), this);
  }

  String sharedString(int index) {
    if (index >= sharedEnds.length) {
      throw Part.damaged(null);
    }
    return shared.substring(index == 0 ? 0 : sharedEnds[index - 1], sharedEnds[index]);
  }

  Styles styles() {
    return styles;
  }

  DateSystem dates() {
    return dates;
  }

  /** Tells whether the writer left it to the next program to calculate the formulas. */
  boolean isStale() {
    return stale;
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}

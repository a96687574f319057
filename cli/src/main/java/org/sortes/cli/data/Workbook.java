package org.sortes.cli.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Feeds the rows of one sheet of an xlsx workbook to a table. */
final class Workbook {
  /** A full sheet of a dozen columns unpacks to less. */
  private static final long MAX_UNPACKED = 512L << 20;

  /** For what the library holds in memory at once: one row, or a part that is not a sheet. */
  private static final long MAX_HELD = 32L << 20;

  private static final int ROW_END = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';
  private static final int PROBED_ROWS = 200;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
  private static final Pattern CALENDAR = Pattern.compile("[dDyY]");

  private Workbook() {}

  static boolean isZip(byte[] head) {
    return Decoding.startsWith(head, (byte) 'P', (byte) 'K', (byte) 3, (byte) 4);
  }

  static void read(InputStream in, Request request, Table table) throws IOException {
    // A zip is read from its end, so a pipe has to be copied first.
    Path file = Files.createTempFile("sortes", ".xlsx");
    try {
      try (OutputStream out = Files.newOutputStream(file)) {
        copy(in, out);
      }
      if (!library(() -> measure(file))) {
        throw new IllegalArgumentException(
            "the workbook unpacks to more than "
                + (MAX_UNPACKED >> 20)
                + " MB, or to more than "
                + (MAX_HELD >> 20)
                + " MB of text or in one row; save it as CSV");
      }
      try (ReadableWorkbook book =
          library(() -> new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)))) {
        feed(choose(book, request, table), book.isDate1904(), request, table);
      }
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static void copy(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
      total += n;
      if (total > MAX_UNPACKED) {
        throw new IllegalArgumentException(
            "the workbook has more than " + (MAX_UNPACKED >> 20) + " MB; save it as CSV");
      }
      out.write(buffer, 0, n);
    }
  }

  /** Unpacks every part to nowhere, as the sizes that a zip declares need not be true. */
  private static boolean measure(Path file) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        boolean sheet = entry.getName().contains("worksheets/");
        boolean parsed = entry.getName().endsWith(".xml") || entry.getName().endsWith(".rels");
        long held = 0;
        int recent = 0;
        try (InputStream part = zip.getInputStream(entry)) {
          for (int n = part.read(buffer); n >= 0; n = part.read(buffer)) {
            total += n;
            held += n;
            for (int i = 0; sheet && i < n; i++) {
              recent = recent << 8 | (buffer[i] & 0xff);
              if (recent == ROW_END) {
                held = 0;
                break;
              }
            }
            if (total > MAX_UNPACKED || (parsed && held > MAX_HELD)) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  private static Sheet choose(ReadableWorkbook book, Request request, Table table) {
    List<Sheet> sheets = book.getSheets().toList();
    List<Sheet> found = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (request.sheet != null
          ? request.sheet.equalsIgnoreCase(sheet.getName())
          : sheets.size() == 1 || library(() -> holdsNumbers(sheet))) {
        found.add(sheet);
      }
    }
    if (found.size() != 1) {
      String cause =
          request.sheet != null
              ? "there is no sheet " + Row.quoted(request.sheet)
              : found.isEmpty() ? "no sheet has numbers" : "several sheets have numbers";
      throw new IllegalArgumentException(
          cause
              + "; choose one with --sheet: "
              + Columns.list(sheets.stream().map(Workbook::name)));
    }
    if (request.sheet == null && sheets.size() > 1) {
      table.note("read the sheet " + Row.quoted(name(found.get(0))));
    }
    return found.get(0);
  }

  private static String name(Sheet sheet) {
    return String.valueOf(sheet.getName());
  }

  private static boolean holdsNumbers(Sheet sheet) throws IOException {
    Numeral numeral = new Numeral();
    try (var rows = sheet.openStream()) {
      return sheet.getVisibility() == SheetVisibility.VISIBLE
          && rows.limit(PROBED_ROWS)
                  .filter(r -> r.stream().anyMatch(c -> c != null && numeral.matches(c.getText())))
                  .count()
              > 1;
    }
  }

  private static void feed(Sheet sheet, boolean from1904, Request request, Table table) {
    Row row = new Row();
    long previous = 0;
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = library(sheet::openStream)) {
      Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
      while (library(rows::hasNext)) {
        var cells = library(rows::next);
        row.clear(cells.getRowNum());
        if (row.line > request.lastLine) {
          return;
        }
        for (Cell cell : cells) {
          add(cell, from1904, row);
        }
        if (row.width() > 0 && row.line > request.skip) {
          row.blanksBefore = Math.max(0, row.line - previous - 1);
          previous = row.line;
          table.add(row);
        }
      }
    }
  }

  private static void add(@Nullable Cell cell, boolean from1904, Row row) {
    if (cell != null && cell.getValue() instanceof Number number) {
      if (isDate(cell) && Math.abs(number.doubleValue()) < 2e6) {
        // Day 0 of the 1900 system is set back one day, for the 29 February that it believes in.
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        long millis = Math.round(number.doubleValue() * 86_400_000);
        row.add(origin.atStartOfDay().plus(millis, ChronoUnit.MILLIS).toString(), false);
      } else {
        row.add(number.toString(), true);
      }
    } else if (cell == null) {
      row.add("", false);
    } else if (cell.getType() == CellType.ERROR) {
      row.add(cell.getRawValue() == null ? "#ERROR" : cell.getRawValue(), false);
    } else if (cell.getValue() == null && cell.getFormula() != null) {
      row.add("=" + cell.getFormula(), false);
    } else {
      row.add(cell.getText(), false);
    }
  }

  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    if (id == null || id == 0) {
      return false;
    }
    // The built-in formats with a date: ECMA-376, part 1, 18.8.30.
    String format = cell.getDataFormatString();
    return (id >= 14 && id <= 17)
        || id == 22
        || (format != null
            && format.length() < 256
            && CALENDAR.matcher(LITERALS.matcher(format).replaceAll("")).find());
  }

  /** Calls the zip or the workbook library, which throw all manner of things at a damaged file. */
  private static <T> T library(Callable<T> call) {
    try {
      return call.call();
    } catch (Exception e) {
      throw new IllegalArgumentException(
          "this zip file is not an xlsx workbook, or is damaged; save it again as xlsx or CSV", e);
    }
  }
}

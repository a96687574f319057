package org.sortes.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sortes.data.xlsx.Rows;
import org.sortes.data.xlsx.Workbook;
import org.sortes.data.xlsx.Workbook.Sheet;

/** Chooses one sheet of an xlsx workbook, and feeds its rows to a table. */
final class Spreadsheet {
  private static final int PROBED_ROWS = 200;

  private Spreadsheet() {}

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
      try (Workbook book = Workbook.open(file);
          Rows rows = book.rows(choose(book, request, table))) {
        feed(rows, request, table);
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
      if (total > Workbook.MAX_BYTES) {
        throw new IllegalArgumentException(
            "the workbook has more than " + (Workbook.MAX_BYTES >> 20) + " MB; save it as CSV");
      }
      out.write(buffer, 0, n);
    }
  }

  private static Sheet choose(Workbook book, Request request, Table table) throws IOException {
    List<Sheet> sheets = book.sheets();
    List<Sheet> found = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (request.sheet != null
          ? request.sheet.equalsIgnoreCase(sheet.name())
          : sheets.size() == 1 || (sheet.visible() && holdsValues(book, sheet))) {
        found.add(sheet);
      }
    }
    if (found.size() != 1) {
      String cause =
          request.sheet != null
              ? "there is no sheet " + Row.quoted(request.sheet)
              : found.isEmpty() ? "no sheet has numbers" : "several sheets have numbers";
      throw new IllegalArgumentException(
          cause + "; choose one with --sheet: " + Columns.list(sheets.stream().map(Sheet::name)));
    }
    if (request.sheet == null && sheets.size() > 1) {
      table.note("read the sheet " + Row.quoted(found.get(0).name()));
    }
    return found.get(0);
  }

  private static boolean holdsValues(Workbook book, Sheet sheet) throws IOException {
    Row row = new Row();
    int found = 0;
    try (Rows rows = book.rows(sheet)) {
      for (int i = 0; i < PROBED_ROWS && found < 2 && rows.next(); i++) {
        row.clear(rows.line());
        rows.read(row::add);
        found += Table.hasValue(row) ? 1 : 0;
      }
    }
    return found == 2;
  }

  private static void feed(Rows rows, Request request, Table table) throws IOException {
    Row row = new Row();
    long previous = 0;
    while (rows.next() && rows.line() <= request.lastLine) {
      row.clear(rows.line());
      if (row.line > request.skip) {
        rows.read(row::add);
      }
      if (row.width() > 0) {
        row.blanksBefore = row.line - previous - 1;
        previous = row.line;
        table.add(row);
      }
    }
    if (rows.uncalculated() > 0) {
      table.doubt(
          rows.uncalculated()
              + " of the sheet's formulas may never have been calculated, and were read as empty or"
              + " as 0; open the workbook in a spreadsheet and save it");
    }
  }
}

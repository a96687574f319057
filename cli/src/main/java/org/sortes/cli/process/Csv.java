package org.sortes.cli.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import org.sortes.report.Numbers;

/** Writes rows of short cells, none of which needs quotes. */
final class Csv {
  /** Room for a number or a timestamp, and its comma. */
  private static final int CELL = 48;

  private final OutputStream out;
  private final byte[] row;
  private int length;

  Csv(OutputStream out, int columns) {
    this.out = out;
    row = new byte[CELL * columns];
  }

  Csv cell(double number) {
    return endCell(Numbers.write(number, row, length));
  }

  Csv cell(long number) {
    return endCell(Numbers.write(number, row, length));
  }

  Csv cell(String text) {
    System.arraycopy(text.getBytes(US_ASCII), 0, row, length, text.length());
    return endCell(length + text.length());
  }

  private Csv endCell(int end) {
    row[end] = ',';
    length = end + 1;
    return this;
  }

  void endRow() throws IOException {
    row[length - 1] = '\n';
    out.write(row, 0, length);
    length = 0;
  }
}

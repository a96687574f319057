package org.sortes.cli.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import org.sortes.report.Numbers;

/** Writes rows of a few short cells, none of which needs quotes. */
final class Csv {
  private final OutputStream out;
  private final byte[] row = new byte[256];
  private int length;

  Csv(OutputStream out) {
    this.out = out;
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

package org.sortes.cli.sample;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import org.sortes.report.Numbers;

/** How values are written: a header, then each block by itself. */
enum Format {
  TEXT,
  CSV,
  F64,
  NPY;

  /** NumPy aligns the data to this many bytes. */
  private static final int NPY_ALIGNMENT = 64;

  /** The magic string, the version, and the length of the rest of the header. */
  private static final int NPY_PREAMBLE = 10;

  /** Text, unless the name of the file promises a binary format. */
  static Format suiting(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    return name.endsWith(".npy") ? NPY : name.endsWith(".f64") ? F64 : TEXT;
  }

  /** Whether the values of an integer distribution are written as integers. */
  boolean hasIntegers() {
    return this != F64;
  }

  boolean isBinary() {
    return this == F64 || this == NPY;
  }

  byte[] header(long count, boolean integers) {
    return switch (this) {
      case TEXT, F64 -> new byte[0];
      case CSV -> "value\n".getBytes(US_ASCII);
      case NPY -> npyHeader(count + ",", integers ? "<i8" : "<f8");
    };
  }

  /** Vectors are CSV as text too, and always doubles in the binary formats. */
  byte[] header(long count, List<String> names) {
    return switch (this) {
      case F64 -> new byte[0];
      case TEXT, CSV -> Headings.row(names).getBytes(UTF_8);
      case NPY -> npyHeader(count + ", " + names.size(), "<f8");
    };
  }

  /** Version 1.0 of the format that numpy.lib.format describes. */
  private static byte[] npyHeader(String shape, String type) {
    String fields = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }";
    int padding = Math.floorMod(-(NPY_PREAMBLE + fields.length() + 1), NPY_ALIGNMENT);
    byte[] text = (fields + " ".repeat(padding) + "\n").getBytes(US_ASCII);
    return ByteBuffer.allocate(NPY_PREAMBLE + text.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put((byte) 0x93)
        .put("NUMPY".getBytes(US_ASCII))
        .put(new byte[] {1, 0})
        .putShort((short) text.length)
        .put(text)
        .array();
  }

  /** The most bytes that one value takes. */
  int maxWidth() {
    return isBinary() ? Double.BYTES : Numbers.MAX_LENGTH + 1;
  }

  /** Writes a block of rows from the start of {@code bytes}, and gives its length. */
  int encode(double[] values, int columns, byte[] bytes) {
    if (isBinary()) {
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
      return Double.BYTES * values.length;
    }
    int at = 0;
    for (int row = 0; row < values.length; row += columns) {
      for (int i = row; i < row + columns; i++) {
        at = Numbers.write(values[i], bytes, at);
        bytes[at++] = ',';
      }
      bytes[at - 1] = '\n';
    }
    return at;
  }

  /** Writes a block from the start of {@code bytes}, and gives its length. */
  int encode(long[] values, byte[] bytes) {
    if (isBinary()) {
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().put(values);
      return Long.BYTES * values.length;
    }
    int at = 0;
    for (long value : values) {
      at = Numbers.write(value, bytes, at);
      bytes[at++] = '\n';
    }
    return at;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

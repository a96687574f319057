package org.sortes.data;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text. Digits are the same in UTF-8 and in every Windows code page, so a wrong
 * guess among those can garble a heading but cannot change a value.
 */
final class Decoding {
  static final int HEAD_BYTES = 1 << 16;

  /** UTF-32LE comes before UTF-16LE, as its mark starts with that one's. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private Decoding() {}

  static InputStream rejoin(byte[] head, InputStream rest) {
    InputStream first = new ByteArrayInputStream(head);
    return head.length < HEAD_BYTES ? first : new SequenceInputStream(first, rest);
  }

  /** A reader of {@code in}, whose first bytes are {@code head}. */
  static Reader open(
      byte[] head, InputStream in, @Nullable Charset encoding, Consumer<String> notes)
      throws IOException {
    for (Charset charset : MARKED) {
      byte[] mark = Character.toString(0xfeff).getBytes(charset);
      if (startsWith(head, mark)) {
        in.skipNBytes(mark.length);
        return new InputStreamReader(in, charset);
      }
    }
    return new InputStreamReader(in, encoding == null ? guess(head, notes) : encoding);
  }

  private static Charset guess(byte[] head, Consumer<String> notes) {
    if (startsWith(head, (byte) 0xd0, (byte) 0xcf, (byte) 0x11, (byte) 0xe0)) {
      throw new IllegalArgumentException(
          "this is an old xls workbook, or one with a password; save it as plain xlsx or CSV");
    }
    if (startsWith(head, (byte) 0x1f, (byte) 0x8b)) {
      throw new IllegalArgumentException("this is a gzip file; pipe it in with zcat, and read -");
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i & 1] += head[i] == 0 ? 1 : 0;
    }
    // In UTF-16 every digit has a zero byte, always on the same side.
    if (Math.max(zeros[0], zeros[1]) > head.length / 4
        && Math.min(zeros[0], zeros[1]) <= head.length / 64) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    if (zeros[0] + zeros[1] > 1 + head.length / 16) {
      throw new IllegalArgumentException(
          "this is neither text nor an xlsx workbook; if it is text, give its --encoding");
    }
    CharBuffer text = CharBuffer.allocate(head.length);
    boolean whole = head.length < HEAD_BYTES;
    if (!UTF_8.newDecoder().decode(ByteBuffer.wrap(head), text, whole).isError()) {
      return UTF_8;
    }
    notes.accept("not UTF-8, so read as windows-1252; if a heading looks wrong, give --encoding");
    return Charset.forName("windows-1252");
  }

  static boolean startsWith(byte[] head, byte... prefix) {
    int n = prefix.length;
    return head.length >= n && Arrays.equals(head, 0, n, prefix, 0, n);
  }
}

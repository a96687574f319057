package org.sortes.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sortes.api.Spec;

/**
 * Reads a file that holds one spec, which may run over many lines. The encoding is found as for a
 * {@link DataFile}. The file has at most 32,000,000 characters.
 *
 * @since 0.2.0
 */
public final class SpecFile {
  private static final int MAX_LENGTH = 32_000_000;

  private SpecFile() {}

  /**
   * Reads a file.
   *
   * @param file the file
   * @return its spec
   * @throws IOException if the file cannot be read
   * @throws IllegalArgumentException if it is too long, or does not hold one spec
   */
  public static Spec read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IllegalArgumentException(file + " is a folder, not a file with a spec");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    } catch (IllegalArgumentException refused) {
      throw new IllegalArgumentException(file + ": " + refused.getMessage(), refused);
    }
  }

  /**
   * Reads a stream to its end.
   *
   * @param in the bytes of a file
   * @return its spec
   * @throws IOException if the stream cannot be read
   * @throws IllegalArgumentException if it is too long, or does not hold one spec
   */
  public static Spec read(InputStream in) throws IOException {
    return Spec.parse(text(in));
  }

  private static String text(InputStream in) throws IOException {
    byte[] head = in.readNBytes(Decoding.HEAD_BYTES);
    Reader reader = Decoding.open(head, Decoding.rejoin(head, in), null, note -> {});
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[1 << 13];
    for (int n = reader.read(chunk); n >= 0; n = reader.read(chunk)) {
      if (text.length() + n > MAX_LENGTH) {
        throw new IllegalArgumentException("a spec file has at most " + MAX_LENGTH + " characters");
      }
      text.append(chunk, 0, n);
    }
    return text.toString();
  }
}

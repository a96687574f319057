package org.sortes.api;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.api.internal.Text;

/**
 * The saved state of a source. Its text is one line, {@code sortes-state/1;ENGINE;WORDS;CRC}: the
 * format version, the engine's spec, its 64-bit words as 16 hexadecimal digits each, and the CRC-32
 * of all that precedes it. Every later release reads that text, which is also what Java
 * serialization stores.
 */
public final class EngineState implements Serializable {
  private static final String NAME = "sortes-state/";
  private static final String HEADER = NAME + "1;";
  private static final int MAX_WORDS = 1 << 16;
  private static final HexFormat HEX = HexFormat.of();

  private final Spec engine;
  private final long[] words;

  private EngineState(Spec engine, long[] words) {
    this.engine = engine;
    this.words = words;
  }

  /**
   * Makes a state. For the authors of engines.
   *
   * @param engine the spec that finds the engine again
   * @param words at most 65,536 words, whose meaning is the engine's own
   * @return the state
   */
  public static EngineState of(Spec engine, long... words) {
    Require.whole("the number of words in a state", words.length, 0, MAX_WORDS);
    return new EngineState(engine, words.clone());
  }

  /**
   * Reads the result of {@link #toString()}.
   *
   * @param text a saved state; white space around it is ignored
   * @return the state
   * @throws IllegalArgumentException if the text is damaged or from a later format
   */
  public static EngineState parse(String text) {
    String line = text.strip();
    if (!line.startsWith(HEADER)) {
      throw new IllegalArgumentException(
          (line.startsWith(NAME)
                  ? "this release reads saved states of format 1, not "
                  : "a saved state starts with '" + HEADER + "', unlike ")
              + Text.quoted(line));
    }
    int checksumAt = line.lastIndexOf(';') + 1;
    int wordsAt = line.lastIndexOf(';', checksumAt - 2) + 1;
    int digits = checksumAt - 1 - wordsAt;
    if (wordsAt <= HEADER.length()
        || digits % 16 != 0
        || !line.substring(checksumAt).equals(checksum(line.substring(0, checksumAt)))) {
      throw new IllegalArgumentException("the saved state is cut short or has been altered");
    }
    Require.whole("the number of words in a state", digits / 16, 0, MAX_WORDS);
    long[] words = new long[digits / 16];
    for (int i = 0; i < words.length; i++) {
      words[i] = HexFormat.fromHexDigitsToLong(line, wordsAt + 16 * i, wordsAt + 16 * (i + 1));
    }
    return new EngineState(Spec.parse(line.substring(HEADER.length(), wordsAt - 1)), words);
  }

  /**
   * The engine that this state belongs to.
   *
   * @return its spec
   */
  public Spec engine() {
    return engine;
  }

  /**
   * The 64-bit numbers that make up the state.
   *
   * @return a copy of them
   */
  public long[] words() {
    return words.clone();
  }

  private static String checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return HEX.toHexDigits((int) crc.getValue());
  }

  private Object writeReplace() {
    return new SerialForm(EngineState.class, toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EngineState that
        && engine.equals(that.engine)
        && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return 31 * engine.hashCode() + Arrays.hashCode(words);
  }

  /** Returns the text to store, which {@link #parse} reads. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(HEADER).append(engine).append(';');
    for (long word : words) {
      text.append(HEX.toHexDigits(word));
    }
    String body = text.append(';').toString();
    return body + checksum(body);
  }
}

package org.sortes.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.junit.jupiter.api.function.Executable;

/** Reads text as a command would. */
final class Reading {
  private Reading() {}

  static DataFile file(InputStream in) {
    return DataFile.of(in, "standard input").withFlagsInMessages();
  }

  static DataFile file(String text) {
    return file(stream(text));
  }

  static DataFile file(byte[] bytes) {
    return file(new ByteArrayInputStream(bytes));
  }

  static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  static Data read(String text, String... columns) {
    return file(text).read(columns);
  }

  static Data read(byte[] bytes, String... columns) {
    return file(bytes).read(columns);
  }

  static void assertRefused(Executable reading, String... parts) {
    String message = assertThrows(IllegalArgumentException.class, reading).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), () -> message + " lacks " + part);
    }
  }
}

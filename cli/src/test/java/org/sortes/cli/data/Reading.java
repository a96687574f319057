package org.sortes.cli.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.junit.jupiter.api.function.Executable;
import picocli.CommandLine;

/** Reads text as a command would. */
final class Reading {
  private Reading() {}

  static DataOptions options(String... args) {
    return args.length == 0
        ? new DataOptions()
        : CommandLine.populateCommand(new DataOptions(), args);
  }

  static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  static Data read(String text, String... args) {
    return read(text.getBytes(UTF_8), args);
  }

  static Data read(byte[] bytes, String... args) {
    return options(args).read("-", new ByteArrayInputStream(bytes));
  }

  static void assertRefused(Executable reading, String... parts) {
    String message = assertThrows(IllegalArgumentException.class, reading).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), () -> message + " lacks " + part);
    }
  }
}

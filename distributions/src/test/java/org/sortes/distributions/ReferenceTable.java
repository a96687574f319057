package org.sortes.distributions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A table that a script in verification/reference wrote. */
final class ReferenceTable {
  private ReferenceTable() {}

  /** Its lines, without the comments. */
  static List<String> lines(String name) throws IOException {
    try (InputStream in = ReferenceTable.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    }
  }
}

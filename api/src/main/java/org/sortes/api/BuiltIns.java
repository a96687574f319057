package org.sortes.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** Tells Sortes' own providers from plugins, and which of their names no plugin may take. */
final class BuiltIns {
  /** Before an id, it names the built-in provider whatever plugins are installed. */
  static final String PREFIX = "sortes.";

  private BuiltIns() {}

  static boolean isBuiltIn(Object instance) {
    return instance.getClass().getName().startsWith("org.sortes.");
  }

  /** Whether the first release had this name, so that no working plugin can be using it. */
  static boolean isReserved(String noun, String name) {
    Properties names = new Properties();
    try (InputStream in = BuiltIns.class.getResourceAsStream("reserved-names.properties")) {
      names.load(Objects.requireNonNull(in, "reserved-names.properties"));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return List.of(names.getProperty(noun, "").split(" ", -1)).contains(name);
  }
}

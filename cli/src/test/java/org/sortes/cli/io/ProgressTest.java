package org.sortes.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  /** What shows when a quarter of the work takes so long. */
  private static String shown(boolean terminal, long millis) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminal);
    AtomicLong clock = new AtomicLong();
    try (Progress progress = new Progress(console, "sampling", 100, clock::get)) {
      clock.set(millis * 1_000_000);
      progress.advance(25);
      progress.advance(1);
    }
    return err.toString(UTF_8);
  }

  @Test
  void longWorkShowsOnATerminalAndIsThenCleared() {
    String line = "sampling: 25%, 8 s left";
    assertEquals(line + "\r" + " ".repeat(line.length()) + "\r", shown(true, 2500));
  }

  @Test
  void shortWorkAndLogFilesShowNothing() {
    assertEquals("", shown(true, 300));
    assertEquals("", shown(false, 2500));
  }
}

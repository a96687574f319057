package org.sortes.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sortes.data.Data;
import org.sortes.report.TextTable;

/** The three streams of one run. Data goes to {@link #out()}, all else to standard error. */
public final class Console {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean terminal;
  private int statusWidth;

  /**
   * A console on any streams.
   *
   * @param terminal whether a person is watching {@code err}, so that progress is shown
   */
  public Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    this.terminal = terminal;
  }

  /** The process's own streams. */
  public static Console standard() {
    // System.out would swallow the error of a closed pipe or a full disk.
    return new Console(
        System.in, new FileOutputStream(FileDescriptor.out), System.err, errorIsTerminal());
  }

  /** Java cannot ask this of standard error alone. The launcher can, and Linux shows it. */
  private static boolean errorIsTerminal() {
    String told = System.getProperty("sortes.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return false;
    }
  }

  /** Standard input. */
  public InputStream in() {
    return in;
  }

  /** Standard output, buffered. It is flushed when the run succeeds, and is never closed. */
  public OutputStream out() {
    return out;
  }

  /** Writes text to standard output, in UTF-8. */
  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  /** Writes a line to standard error. */
  public synchronized void note(String line) {
    status("");
    err.print(line + "\n");
  }

  /** Shows what was noticed while a file was read, and returns its data. */
  public Data noted(Data data) {
    data.notes().forEach(note -> note("note: " + printable(note)));
    return data;
  }

  /** Writes a warning to standard error. */
  public void warn(String warning) {
    note("warning: " + printable(warning));
  }

  /** A user's text with its control characters as spaces, so that it cannot steer a terminal. */
  public static String printable(String text) {
    return TextTable.printable(text);
  }

  /**
   * Starts to count work, which shows on a terminal once it has taken a while.
   *
   * @param label what is being done, such as "sampling"
   * @param total the units of work
   */
  public Progress progress(String label, long total) {
    return new Progress(this, label, total, System::nanoTime);
  }

  /** Work whose length is not known beforehand. */
  @FunctionalInterface
  public interface Work<T> {
    /** Does it. */
    T call() throws IOException;
  }

  /** Does some work, and meanwhile says on a terminal what it is. */
  public <T> T doing(String label, Work<T> work) throws IOException {
    status(label);
    try {
      return work.call();
    } finally {
      status("");
    }
  }

  /** Replaces the terminal's last line; an empty text clears it. */
  synchronized void status(String text) {
    if (terminal && (statusWidth > 0 || !text.isEmpty())) {
      // The cursor is left at the start, so that data on the same terminal writes over the line.
      err.print(text + " ".repeat(Math.max(0, statusWidth - text.length())) + "\r");
      err.flush();
      statusWidth = text.length();
    }
  }
}

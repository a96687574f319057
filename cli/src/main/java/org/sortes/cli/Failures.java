package org.sortes.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.sortes.cli.io.Console;
import picocli.CommandLine.ParameterException;

/** Turns whatever ended a run into one message and an exit code. */
final class Failures {
  private static final int BAD_INPUT = 2;
  private static final int OTHER = 1;
  private static final int MAX_CAUSES = 16;

  private Failures() {}

  static int report(Throwable thrown, Console console) {
    Throwable failure = unwrapped(thrown);
    if (failure instanceof ParameterException usage) {
      return fail(console, BAD_INPUT, Usage.describe(usage));
    }
    // The library's ways to refuse: a bad argument, a value that no long holds, an engine without
    // streams, and a bound or a source that proves unsound in use.
    if (failure instanceof IllegalArgumentException
        || failure instanceof ArithmeticException
        || failure instanceof UnsupportedOperationException
        || failure instanceof IllegalStateException) {
      return fail(console, BAD_INPUT, messageOf(failure));
    }
    if (failure instanceof FileSystemException file) {
      return fail(console, BAD_INPUT, describe(file));
    }
    if (failure instanceof IOException io) {
      return isClosedPipe(io) ? 0 : fail(console, OTHER, messageOf(io));
    }
    if (failure instanceof OutOfMemoryError) {
      return fail(console, OTHER, outOfMemory());
    }
    if (failure instanceof InterruptedException) {
      Thread.currentThread().interrupt();
      return fail(console, OTHER, "interrupted");
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    console.note("sortes: a fault in Sortes or in a plugin: " + trace.toString().stripTrailing());
    return OTHER;
  }

  private static int fail(Console console, int code, String message) {
    console.note("sortes: " + Console.printable(message));
    return code;
  }

  private static Throwable unwrapped(Throwable thrown) {
    Throwable failure = thrown;
    for (int i = 0; i < MAX_CAUSES; i++) {
      Throwable cause = failure.getCause();
      // A fork-join pool rethrows a worker's exception inside a new one of the same class.
      if (cause == null
          || !(failure instanceof UncheckedIOException
              || failure instanceof CompletionException
              || failure instanceof ExecutionException
              || cause.toString().equals(failure.getMessage()))) {
        break;
      }
      failure = cause;
    }
    return failure;
  }

  private static String messageOf(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  private static String describe(FileSystemException failure) {
    if (failure.getReason() == null && failure instanceof NoSuchFileException) {
      return failure.getFile() + ": no such file";
    }
    if (failure.getReason() == null && failure instanceof AccessDeniedException) {
      return failure.getFile() + ": permission denied";
    }
    return messageOf(failure);
  }

  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    String larger = "-Xmx" + (4 * megabytes / 1024 + 1) + "g";
    return "out of memory with a heap of "
        + megabytes
        + " MB; raise it with JAVA_OPTS="
        + larger
        + " sortes ..., or java "
        + larger
        + " -jar sortes.jar ...";
  }

  /**
   * Java reports EPIPE only by the system's wording, which depends on the locale. So the wording is
   * learnt by writing to a closed pipe of our own.
   */
  private static boolean isClosedPipe(IOException failure) {
    String message = messageOf(failure);
    if (message.equals("Broken pipe") || message.startsWith("The pipe ")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closed) {
      return message.equals(closed.getMessage());
    }
  }
}

package org.sortes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.sortes.cli.io.Console;

/** One run of the command in this JVM. An argument is any object, such as a path or a number. */
public final class Run {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final int exit;

  private Run(byte[] input, Object[] args) {
    exit =
        Main.run(
            new Console(new ByteArrayInputStream(input), out, err, false),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
  }

  public static Run sortes(Object... args) {
    return new Run(new byte[0], args);
  }

  public static Run piped(byte[] input, Object... args) {
    return new Run(input, args);
  }

  public static Run piped(String input, Object... args) {
    return new Run(input.getBytes(UTF_8), args);
  }

  public Run succeeds() {
    assertEquals(0, exit, err());
    return this;
  }

  /** Asserts exit code 2, no data, and one last message that has each of the phrases. */
  public void isRefused(String... phrases) {
    assertEquals(2, exit, err());
    assertEquals("", out());
    List<String> messages = err().lines().dropWhile(line -> !line.startsWith("sortes: ")).toList();
    assertEquals(1, messages.size(), err());
    for (String phrase : phrases) {
      assertTrue(messages.get(0).contains(phrase), () -> "no '" + phrase + "' in: " + err());
    }
  }

  public int exit() {
    return exit;
  }

  public byte[] bytes() {
    return out.toByteArray();
  }

  public String out() {
    return out.toString(UTF_8);
  }

  public String err() {
    return err.toString(UTF_8);
  }

  /** The output of a run that succeeds, as a number on each line. */
  public double[] numbers() {
    return succeeds().out().lines().mapToDouble(Double::parseDouble).toArray();
  }

  /** The output of a run that succeeds, as JSON. */
  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(succeeds().bytes());
    } catch (IOException notJson) {
      throw new UncheckedIOException(notJson);
    }
  }
}

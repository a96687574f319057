package org.sortes.processes;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;
import org.sortes.api.UniformSource;

/** What the tests of events and of points share. */
public final class Expect {
  /** The false-alarm rate of each statistical assertion. There are under a hundred. */
  public static final double ALARM = 1e-5;

  private Expect() {}

  /** The source of the worked examples. */
  public static UniformSource theSix() {
    return UniformSource.of("minstd", 10_000_000);
  }

  public static void refused(String phrase, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(phrase), message);
  }
}

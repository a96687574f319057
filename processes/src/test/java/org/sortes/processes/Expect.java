package org.sortes.processes;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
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

  /** What Java serialization gives back. */
  public static Object serialized(Object original) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(original);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  public static void refused(String phrase, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(phrase), message);
  }
}

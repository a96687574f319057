package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.sortes.api.Distribution;
import org.sortes.api.EngineState;
import org.sortes.api.Family;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.SerialForm;
import org.sortes.distributions.Custom;
import org.sortes.distributions.Truncated;

class SerializationTest {
  /** A gamma distribution as the first serializing release stored it. */
  private static final String STORED =
      "rO0ABXNyACJvcmcuc29ydGVzLmFwaS5pbnRlcm5hbC5TZXJpYWxGb3JtAAAAAAAAAAACAAJMAAR0ZXh0dAASTGphdmEvbGFuZy9TdHJpbmc7TAAEdHlwZXQAEUxqYXZhL2xhbmcvQ2xhc3M7eHB0ABhnYW1tYShzaGFwZT0zLCByYXRlPTAuMil2cgAbb3JnLnNvcnRlcy5hcGkuRGlzdHJpYnV0aW9uAAAAAAAAAAAAAAB4cA==";

  private static byte[] write(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    }
  }

  @Test
  void everyFamilysMembersComeBackEqual() throws Exception {
    for (Family family : Providers.families().all()) {
      for (String example : Examples.of(family)) {
        Distribution distribution = Distribution.parse(example);
        assertEquals(distribution, read(write(distribution)), example);
      }
    }
  }

  @Test
  void specsAndSavedStatesComeBackEqual() throws Exception {
    Spec spec = Spec.parse("x(\"a\": y(z=?), m=[[1, 2]])");
    assertEquals(spec, read(write(spec)));
    UniformSource source = UniformSource.seeded(7);
    source.skip(1000);
    EngineState copy = (EngineState) read(write(source.state()));
    assertEquals(source.nextLong(), UniformSource.restore(copy).nextLong());
  }

  @Test
  void aStoredStreamStillOpens() throws Exception {
    assertEquals(
        Distribution.parse("gamma(shape=3, rate=0.2)"), read(Base64.getDecoder().decode(STORED)));
  }

  @Test
  void aDistributionWithoutASpecSaysSo() {
    Distribution own = Truncated.of(Custom.fromDensity(x -> x).on(0, 1).build(), 0, 0.5);
    String message = assertThrows(NotSerializableException.class, () -> write(own)).getMessage();
    assertTrue(message.contains("has no spec"), message);
  }

  @Test
  void aStreamWithBadTextOrAForeignTypeIsRefused() throws IOException {
    byte[] bad = write(new SerialForm(Distribution.class, "gamma(shape=-1, rate=1)"));
    String message = assertThrows(InvalidObjectException.class, () -> read(bad)).getMessage();
    assertTrue(message.contains("shape must be"), message);
    byte[] foreign = write(new SerialForm(Duration.class, "PT1S"));
    assertThrows(InvalidObjectException.class, () -> read(foreign));
  }
}

package org.sortes.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class EngineStateTest {
  private static final EngineState STATE = EngineState.of(Spec.parse("lcg(a=5, c=3, m=8)"), 7, -1);

  @Test
  void theTextIsAsDocumented() {
    // The checksum is from Python's zlib.crc32.
    String text = "sortes-state/1;lcg(a=5, c=3, m=8);0000000000000007ffffffffffffffff;dcbec87e";
    assertEquals(text, STATE.toString());
    assertEquals(STATE, EngineState.parse(text + "\r\n"));
  }

  @Test
  void aLaterFormatIsNamedAsSuch() {
    String text = STATE.toString().replace("/1;", "/2;");
    Exception refusal = assertThrows(IllegalArgumentException.class, () -> EngineState.parse(text));
    assertTrue(refusal.getMessage().contains("format 1"));
  }

  @Test
  void anyDamageIsRefused() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      String text = Mutations.of(STATE.toString(), ";/01fg(", random);
      if (!text.equals(STATE.toString())) {
        Exception refusal =
            assertThrows(IllegalArgumentException.class, () -> EngineState.parse(text), text);
        assertTrue(refusal.getMessage().contains("saved state"));
      }
    }
  }
}

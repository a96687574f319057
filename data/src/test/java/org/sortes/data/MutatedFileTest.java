package org.sortes.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sortes.distributions.estimation.Observations;

/** Whatever the bytes, the reader gives finite values or an error in its own words. */
class MutatedFileTest {
  private static final String ALPHABET = "\"\",,;;\t\r\n\n  ..-+eE0019#|:TNA<>/\0\u00a0\u00ff";
  private static final List<String> FILES =
      List.of(
          "x\n1.5\nNA\n2e3\n\n4\n",
          "Title\n\nname;x;y\n\"a;b\";1.234,5;2\nc;7;3\nTotal;1;1\n",
          "sep=,\ntime,rate\n2024-03-01T08:30:00Z,1\n2024-03-01 09:30+01:00, \"2\"\n",
          "1 2\n3.5 4\n",
          ",0\n0,1\n",
          "hours,failed,n\n<0.5,0,2\n12+,no,1\n7,1,3\n0:14:30,dead,1\n",
          "low;high;n\n1;2;1\n;3;2\n4;inf;1\n");

  private final SplittableRandom random = new SplittableRandom(20261218);

  @Test
  void text() {
    int read = 0;
    for (int i = 0; i < 10_000; i++) {
      read += reads(mutate(FILES.get(i % FILES.size())).getBytes(ISO_8859_1));
    }
    assertTrue(read > 1000 && read < 9000, "both outcomes are exercised: " + read);
  }

  @Test
  void workbooks() {
    String packed = new String(WorkbookTest.workbook(WorkbookTest.SHEET), ISO_8859_1);
    int read = 0;
    for (int i = 0; i < 150; i++) {
      read += reads(mutate(packed).getBytes(ISO_8859_1));
      read += reads(WorkbookTest.workbook(mutate(WorkbookTest.SHEET)));
    }
    assertTrue(read > 0 && read < 300, "both outcomes are exercised: " + read);
  }

  private String mutate(String file) {
    StringBuilder text = new StringBuilder(file);
    for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      char c = ALPHABET.charAt(random.nextInt(ALPHABET.length()));
      switch (random.nextInt(8)) {
        case 0, 1, 2 -> text.insert(at, c);
        case 3, 4 -> text.setCharAt(at, c);
        case 5 -> text.deleteCharAt(at);
        case 6 -> text.insert(at, text.substring(random.nextInt(at + 1), at));
        default -> text.setLength(at);
      }
    }
    return text.toString();
  }

  private int reads(byte[] bytes) {
    DataFile file = Reading.file(bytes);
    file = random.nextInt(8) == 0 ? file.withHeader(random.nextBoolean()) : file;
    file = file.withSkip(random.nextInt(8) == 0 ? 1 : 0);
    try {
      Data data =
          switch (random.nextInt(6)) {
            case 0 -> file.read();
            case 1 -> file.read("1");
            case 2 -> file.withMissing("2").readObservations("1");
            case 3 -> file.withStatus("2").withCounts().readObservations("1", "3");
            case 4 -> file.withInterval("1", "2").readObservations();
            default -> file.withTimestamps().readByRole("time", "rate");
          };
      Observations found = data.observations();
      assertTrue(
          IntStream.range(0, found.rows()).mapToDouble(found::value).allMatch(Double::isFinite));
      return 1;
    } catch (IllegalArgumentException e) {
      Throwable cause = e.getCause();
      String origin = cause.getStackTrace()[0].getClassName();
      assertEquals(IllegalArgumentException.class, cause.getClass(), new String(bytes, UTF_8));
      assertTrue(origin.startsWith("org.sortes."), origin);
      return 0;
    }
  }
}

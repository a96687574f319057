package org.sortes.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.data.Reading.assertRefused;
import static org.sortes.data.Reading.file;
import static org.sortes.data.Reading.read;
import static org.sortes.data.Reading.stream;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final double[] VALUES = {1.5, -2, 1234.25};

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5\n-2\n1234.25",
        "1.5\r-2\r1234.25\r",
        "  1.5 \r\n\u22122\r\n1.23425E+3\r\n\r\n\r\n",
        "１．５\n－２\n１，２３４．２５\n",
        "```csv\nx\n1.5\n-2\n1234.25\n```\n",
        "1.5, -2, 1234.25\n",
        "1.5 -2   1234.25\n",
        "x\n1,5\n-2\n1.234,25\n",
        "x\n1.5\n-2\n1,234.25\n",
        "x\n1.5\n-2\n1'234.25\n",
        "x\n1,5\n-2\n1\u00a0234,25\n",
        "x\n\"1,5\"\n\"-2\"\n\"1 234,25\"\n",
        "x,\n1.5,\n-2,\n1234.25,\n,\n",
        "x;\n1,5;\n-2;\n1234,25;\n",
        "name,x\na,1.5\n\"b,\nc\",-2\n5\" nail,\"1,234.25\"\n",
        "name, x\n\"a\", \"1.5\"\n\"b\", \"-2\"\n\"c\", \"1,234.25\"\n",
        "name;x\na;1,5\nb;-2\nc;1234,25\n",
        "sep=|\nname|x\na|1.5\nb|-2\nc|1234.25\n",
        "name\tx\na, b\t1,5\nb\t-2\nc\t1234,25\n",
        "name   x\na   1.5\nb    -2\nc  1234.25\n",
        "Survey of 2024\nby the lab, in May\n\nname,x\n,kg\na,1.5\n\nb,-2\nc,1234.25\n",
        "Samples,3\nDate,2024-01-01\n\nname,note,x\na,,1.5\nb,,-2\nc,,1234.25\n",
        "# made by a script\n1.5\n# half way\n-2\n1234.25\n",
        "\"\",\"x\"\n\"1\",1.5\n\"2\",-2\n\"3\",1234.25\n",
        ",0\n0,1.5\n1,-2\n2,1234.25\n",
        "date,x\n2024-01-01,1.5\n2024-01-02,-2\n2024-01-03,1234.25\n",
        "Rain, 1975\n\ncity,x\na,1.5\nb,-2\nc,1234.25\n",
        "Rain, 1975\n\ncity;x\na;1,5\nb;-2\nc;1234,25\n",
        "Rain, 1975\n\nx\n1,5\n-2\n1234,25\n",
        "Rain, 1975\nStation, 12\n\ncity\tx\na\t1.5\nb\t-2\nc\t1234.25\n",
        "at,x\n08:30:00,1.5\n08:31:00,-2\n08:32:00,1234.25\n",
        "age,x\n<5,1.5\n<5,-2\n65+,1234.25\n",
        "Na\n1.5\n-2\n1234.25\n"
      })
  void readsTheSameValuesHoweverTheyAreSaved(String text) {
    assertArrayEquals(VALUES, read(text).values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void decodes(String name) {
    Charset charset = Charset.forName(name);
    String text = "n;Größe\n1;1,5\n2;-2\n3;1234,25\n";
    if (name.startsWith("UTF")) {
      assertArrayEquals(VALUES, read(("\ufeff" + text).getBytes(charset), "2").values());
    }
    if (!name.equals("UTF-32LE")) {
      assertEquals("Größe", read(text.getBytes(charset), "größe").name(0));
    }
  }

  @Test
  void takesANamedCodePage() {
    byte[] bytes = "n,вес\n1,2.5\n".getBytes(Charset.forName("windows-1251"));
    assertEquals(
        2.5, file(bytes).withEncoding(Charset.forName("windows-1251")).read("ВЕС").values()[0]);
  }

  @Test
  void countsWhatItSkips() {
    Data data = file("x\nNA\n1\n\n2\nn/a\n-999\n#N/A\n3\n\n").withMissing("-999").read();
    assertArrayEquals(new double[] {1, 2, 3}, data.values());
    assertEquals(List.of("skipped 5 empty or NA cells, the first on line 2"), data.notes());
    assertEquals(2, read("a,b\n1,\n2,5\n3\n4,6\n", "b").skipped());
  }

  @Test
  void aMarkerThatIsANumberMatchesByValue() {
    assertArrayEquals(VALUES, marked("x\n1.5\n-999.0\n-2\n-9.99e2\n1234.25\n", "-999").values());
    assertArrayEquals(VALUES, marked("n;x\na;1,5\na;-99,90\na;-2\na;1234,25\n", "-99.9").values());
    assertArrayEquals(
        new double[] {9.999, 1.5}, marked("x\n9.999\n9999.000\n1.5\n", "9999").values());
    assertEquals(
        List.of("skipped 1 empty or NA cell, on line 4"),
        marked("x\n1\n2\n-999.00\n", "-999").notes());
    assertEquals(
        1,
        file("t\n1900-01-01T00:00\n2024-03-01\n")
            .withTimestamps()
            .withMissing("1900-01-01")
            .read()
            .skipped());
  }

  @Test
  void notesAMarkerThatMatchesNothingAndOneThatWasNotNamed() {
    assertEquals(
        List.of("no cell that was read matches '-99' of --missing"),
        marked("x\n1\n2\n", "-99").notes());
    assertTrue(read("x\n1\n2\n-999.0\n4\n5\n7\n").notes().get(0).endsWith("--missing=-999"));
    assertEquals(List.of(), read("x\n100\n200\n999\n400\n500\n700\n").notes());
  }

  private static Data marked(String text, String marker) {
    return file(text).withMissing(marker).read();
  }

  @Test
  void readsDurationsAsSeconds() {
    Data data = read("lap\n0:14:30\n14:30.5\n-26:00:01\n2 days 00:00:01\nPT1H0.25S\n0\n");
    assertArrayEquals(new double[] {870, 870.5, -93601, 172801, 3600.25, 0}, data.values());
    assertEquals(List.of("read the durations in 'lap' as seconds"), data.notes());
    assertEquals(870, read("id,lap\n1,0:14:30\n2,0:15:00\n", "lap").values()[0]);
    assertRefused(() -> read("lap\n0:14:30\n12\n"), "line 3", "a duration");
    assertRefused(() -> read("lap\n14:30\n15:00\n", "lap"), "line 2", "h:mm:ss");
    assertRefused(
        () -> times("date,time\n2024-03-01,08:30:00\n2024-03-02,09:00:00\n"), "two columns");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Rain, 1975\n",
        "Rain, 1975\n\n",
        "1975, rain\n",
        "1975\n",
        "Size, 1975\nSite, 4\n"
      })
  void findsNamedHeadingsUnderATitleWithNumbers(String title) {
    assertArrayEquals(VALUES, read(title + "city,size\na,1.5\nb,-2\nc,1234.25\n", "size").values());
  }

  @Test
  void findsColumnsLoosely() {
    String text = "Run, Top Speed (km/s) ,top\n1,5.5,7\n2,6,8\n";
    assertArrayEquals(new double[] {5.5, 6}, read(text, "top_speed").values());
    assertArrayEquals(new double[] {7, 8}, read(text, "TOP").values());
    assertRefused(() -> read(text), "--column", "'Run'", "'top'");
    assertRefused(() -> read(text, "top speed (mph)"), "no column", "'Run'");
    assertRefused(() -> read("a,a\n1.5,2\n", "a"), "several", "[1, 2]");
  }

  @Test
  void settlesTheDecimalMarkFromAnyCell() {
    String many = "x\n" + "1.234\n".repeat(1000);
    assertEquals(1234, read(many + "2,5\n").values()[0]);
    assertEquals(1.234, read(many + "2.5\n").values()[0]);
    assertEquals(1.234, read("a;b\n1,234;0,5\n", "a").values()[0]);
    assertTrue(read(many).notes().get(0).contains("--decimal comma"));
  }

  @Test
  void refusesWhatIsAmbiguousAndTakesTheOption() {
    assertRefused(() -> read("x\n12\n1,234\n"), "line 3", "'1,234'", "--decimal");
    assertEquals(1234, file("x\n12\n1,234\n").withDecimal("point").read().values()[1]);
    assertEquals(1.234, file("x\n12\n1,234\n").withDecimal("comma").read().values()[1]);
    assertRefused(() -> read("n;x\na;1.234\n"), "line 2", "--decimal");
    assertRefused(() -> read("3,6\n1,8\n"), "line 1", "--delimiter none");
    assertRefused(() -> read("Weight, kg\n3,6\n1,8\n", "weight"), "--delimiter");
    assertRefused(() -> read("x\nabout 12\n1\n2\n3\n"), "line 2", "--skip");
    assertRefused(() -> read("1 234\n5 678\n"), "--delimiter space");
    assertArrayEquals(new double[] {5, 7}, read(",x\n0,5\n1,7\n").values());
    assertEquals(3.6, file("3,6\n1,8\n").withDelimiter("none").read().values()[0]);
    assertEquals(6, file("3,6\n1,8\n").withDelimiter("comma").read("2").values()[0]);
    assertRefused(() -> read("x\n1.5\n2,5\n3.5\n"), "line 3", "line 2");
    assertRefused(() -> read("n,x\na,1\nb,2\nTotal,3\n"), "line 4", "--last-line 3");
    assertEquals(2, file("n,x\na,1\nb,2\nTotal,3\n").withLastLine(3).read().values().length);
    assertEquals(1, file("2023\n5\n").withHeader(true).read().values().length);
    assertEquals(1, file("1\r\n2\r\n3\r\n").withSkip(2).read().values().length);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"12 kg", "<5", "1f", "0x10", "5%", "(5)", "5-", "1.2.3", "inf", "1e999", "#REF!"})
  void neverPassesOverAFaultyCell(String cell) {
    assertRefused(() -> read(cell + "\n1\n2\n3\n"), "line 1", cell);
    assertRefused(() -> read("x\n" + cell + "\n1\n2\n3\n"), "line 2", cell);
    assertRefused(() -> read("x\n" + "1\n".repeat(300) + cell + "\n"), "line 302", cell);
  }

  @Test
  void refusesRowsWhoseCellsMayHaveMoved() {
    assertRefused(() -> read("x,y\n1.5,2\n1,234.5,3\n", "y"), "line 3", "3 cells");
    assertRefused(() -> read("x y\n1.5 2\n3\n4 5\n", "x"), "line 3");
    assertRefused(() -> read("x,note\n1,a\n2,\"b\n3,c\n4,d\n"), "line 3", "never closed");
    assertRefused(() -> read("x,note\n1,a\n2,\"b\"c\n"), "line 3", "quote");
  }

  @Test
  void readsSeveralColumnsByRole() {
    Data points = file("id,Y,X\n1,2,3\n2,,4\n3,5,6\n").readByRole("x", "y");
    assertArrayEquals(new double[] {3, 6}, points.column(0));
    assertArrayEquals(new double[] {2, 5}, points.column(1));
    assertEquals(1, points.skipped());
    assertEquals(8, file("3,6\n1,8\n").readByRole("x", "y").column(1)[1]);
  }

  @Test
  void keepsGapsIfAsked() {
    Data data = file("a,b,c\n1,,3\nNA,NA,4\n5,6,7\n").withGapsKept().read("b", "a");
    assertEquals(List.of("b", "a"), data.names());
    assertArrayEquals(new double[] {Double.NaN, 6}, data.column(0));
    assertArrayEquals(new double[] {1, 5}, data.column(1));
    assertEquals(1, data.skipped());
  }

  @Test
  void messagesForJavaNameMethods() {
    assertRefused(
        () -> DataFile.of(stream("n,x\na,1\nb,2\nTotal,3\n"), "f").read(), "withLastLine(3)");
    assertRefused(() -> DataFile.of(stream("x\n1,234\n"), "f").read(), "withDecimal(\"comma\")");
  }

  @Test
  void readsTimestamps() {
    // date -u -d 2024-03-01T08:30:00 +%s
    double t = 1709281800;
    Data zoned = times("id,at\n1,2024-03-01T08:30:00Z\n2,2024-03-01 14:00:01.5+05:30\n");
    assertArrayEquals(new double[] {t, t + 1.5}, zoned.values());
    assertTrue(zoned.timestamps());
    assertEquals(t, times("2024-03-01 08:30\n2024-03-02 08:30\n").values()[0]);
    assertRefused(() -> times("t\n2024-03-01T08:30Z\n2024-03-01T08:31\n"), "line 3", "offset");
    assertRefused(() -> times("t\n2024-02-30\n"), "line 2", "calendar");
    assertRefused(() -> times("time\n01/02/2024\n"), "line 2", "2024-03-01");
  }

  private static Data times(String text) {
    return file(text).withTimestamps().read();
  }

  @Test
  void readsBackEveryDoubleExactly() {
    double[] x = new SplittableRandom(1).doubles(20_000).map(u -> Math.tan(3 * u) * 1e-3).toArray();
    StringBuilder text = new StringBuilder();
    for (double value : x) {
      text.append(value).append('\n');
    }
    assertArrayEquals(x, read(text.toString()).values());
  }

  @Test
  void refusesEndlessLines() {
    assertRefused(() -> file(endless('1')).read(), "line 1", "1000000 characters");
    assertRefused(() -> file(endless(',')).read(), "line 1");
    assertRefused(() -> read("1;".repeat(20_000)), "16384 columns");
    assertRefused(() -> file(endless(0)).read(), "neither text");
  }

  private static InputStream endless(int b) {
    return new InputStream() {
      @Override
      public int read() {
        return b;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) {
        Arrays.fill(buffer, offset, offset + length, (byte) b);
        return length;
      }
    };
  }

  @Test
  void saysWhenThereIsNothingToRead() {
    assertRefused(() -> read(""), "standard input", "no data");
    assertRefused(() -> read("a,b\n", "a"), "no values");
    assertRefused(() -> DataFile.of(Path.of("absent.csv")).read(), "absent.csv", "no such file");
  }
}

package org.sortes.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.data.Reading.assertRefused;
import static org.sortes.data.Reading.file;
import static org.sortes.data.Reading.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  static final String SHEET =
      """
      <row r="2"><c r="B2" t="inlineStr"><is><t>when</t></is></c>
        <c r="C2" t="inlineStr"><is><t>mass</t></is></c></row>
      <row r="3"><c r="B3" s="1"><v>45352.5</v></c><c r="C3"><v>1.234</v></c></row>
      <row r="4"><c r="B4" s="1"><v>45353</v></c><c r="C4" t="e"><v>#N/A</v></c></row>
      <row r="5"><c r="B5" s="1"><v>45354</v></c><c r="C5"><f>1+1</f><v>2</v></c></row>
      <row r="6"><c r="B6" s="1"><v>45355</v></c><c r="C6" t="inlineStr"><is><t>3,5</t></is></c></row>
      """;
  private static final String COVER =
      "<row r=\"1\"><c r=\"A1\" t=\"inlineStr\"><is><t>Notes</t></is></c></row>";

  @Test
  void readsNumbersFormulasAndText() {
    Data data = read(workbook(SHEET));
    assertArrayEquals(new double[] {1.234, 2, 3.5}, data.values());
    assertEquals("mass", data.name(0));
    assertEquals(1, data.skipped());
  }

  @Test
  void readsDatesAsTimesAndNeverAsNumbers() {
    Data data = file(workbook(SHEET)).withTimestamps().read();
    assertEquals(1709294400, data.values()[0]); // date -u -d 2024-03-01T12:00 +%s
    assertRefused(() -> read(workbook(SHEET), "when"), "line 3", "not a number");
  }

  @Test
  void choosesASheetOnlyIfThereIsNoDoubt() {
    assertEquals(3, read(workbook(COVER, SHEET)).values().length);
    assertRefused(() -> read(workbook(SHEET, SHEET)), "--sheet", "'s1', 's2'");
    assertEquals(3, file(workbook(SHEET, SHEET)).withSheet("S2").read().values().length);
  }

  @Test
  void refusesErrorsAndOversizedRows() {
    assertRefused(() -> read(workbook(SHEET.replace("#N/A", "#DIV/0!"))), "line 4", "#DIV/0!");
    assertRefused(() -> read(workbook(" ".repeat(33 << 20))), "32 MB");
  }

  private static DataFile saved(String name) {
    return DataFile.of(Path.of("src/test/resources/org/sortes/data", name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rows-without-numbers.xlsx", "blank-formula.xlsx", "strict.xlsx"})
  void readsWorkbooksOfOtherWriters(String name) {
    assertArrayEquals(new double[] {9.5, 0.1, 0.3, 0.5, 0.7, 0.9}, saved(name).read().values());
  }

  @Test
  void readsSavedDatesAndDurations() {
    // date -u -d 2024-03-01 +%s
    assertEquals(1709251200, saved("east-asian-dates.xlsx").withTimestamps().read().values()[0]);
    assertEquals(1709294400, saved("iso-dates.xlsx").withTimestamps().read().values()[0]);
    assertRefused(() -> saved("east-asian-dates.xlsx").read(), "holds dates");
    assertArrayEquals(
        new double[] {180, 300, 480, 780, 1260, 2040}, saved("durations.xlsx").read().values());
  }

  @Test
  void readsSavedTextFiles() {
    assertEquals(7, saved("title-with-comma.csv").read("size").values().length);
    double[] temperatures = saved("sentinel-float.csv").withMissing("-999").read().values();
    assertEquals(58, temperatures.length);
    assertEquals(12.0155, Arrays.stream(temperatures).average().orElseThrow(), 5e-5);
  }

  /** The cell in a workbook with this as its style 1, and these properties. */
  private static Data cell(String format, String properties, String cell) {
    Map<String, String> parts = parts("<row>" + cell + "</row>");
    boolean builtIn = format.matches("[1-9]\\d*");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts>
        <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='%s'/></cellXfs>
        <dxfs><dxf><numFmt numFmtId='164' formatCode='0'/></dxf></dxfs></styleSheet>
        """
            .formatted(format, builtIn ? format : "164"));
    parts.compute(
        "xl/workbook.xml", (name, xml) -> xml.replace("<sheets>", properties + "<sheets>"));
    return file(zip(parts)).withTimestamps().read();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      57 | | 45352 | 2024-03-01
      56 | | 45352 | 2024-03-01
      72 | | 45352 | 2024-03-01
      mmm | | 45352 | 2024-03-01
      [$-411]ggge"x" | | 45352 | 2024-03-01
      h:mm | | 45352.5 | 2024-03-01T12:00
      14 | | 1 | 1900-01-01
      14 | | 59 | 1900-02-28
      14 | | 61 | 1900-03-01
      14 | | -1 | 1899-12-29
      14 | <workbookPr dateCompatibility="0"/> | 2 | 1900-01-01
      14 | <fileVersion appName="Calc"/> | 2 | 1900-01-01
      14 | <workbookPr date1904="true"/> | 1 | 1904-01-02
      14 | <workbookPr date1904="1"/> | 0 | 1904-01-01
      """)
  void knowsDatesByTheirFormat(String format, String properties, String days, String date) {
    Data data =
        cell(format, properties == null ? "" : properties, "<c s='1'><v>" + days + "</v></c>");
    assertTrue(data.timestamps());
    assertEquals(Timestamps.seconds(date), data.values()[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      46 | n | 400.5 | 34603200
      45 | n | 0.01 | 864
      55 | n | 0.5 | 43200
      [m] | n | 1.5 | 129600
      d hh:mm | n | 1.5 | 129600
      mm:ss.00 | n | 0.000017361111111111111 | 1.5
      21 | d | 08:30:00.00000000000000000 | 30600
      46 | d | 1900-01-01T02:00:00 | 93600
      0.00E+00 | n | 1.5 | 1.5
      General | n | 1.5 | 1.5
      0.0 "days" | n | 1.5 | 1.5
      [Red]0.0\\ \\m\\m | n | 1.5 | 1.5
      0% | n | 1.5 | 1.5
      """)
  void tellsDurationsFromNumbers(String format, String type, String saved, double value) {
    Data data = cell(format, "", "<c s='1' t='" + type + "'><v>" + saved + "</v></c>");
    assertFalse(data.timestamps());
    assertEquals(value, data.values()[0]);
  }

  @Test
  void refusesTheLeapDayThatNeverWas() {
    assertRefused(() -> cell("14", "", "<c s='1'><v>60</v></c>"), "1900-02-29", "calendar");
  }

  @Test
  void needsNoPartThatIsOptional() {
    Map<String, String> parts = parts();
    parts.clear();
    parts.put(
        "_rels/.rels",
        "<Relationships><Relationship Type='x/officeDocument' Target='/a/Book.xml'/></Relationships>");
    parts.put("a/book.xml", "<workbook xmlns:r='r'><sheets><sheet r:id='1'/></sheets></workbook>");
    parts.put(
        "a/_rels/book.xml.rels",
        """
        <Relationships><Relationship Id='1' Target='../b/one%20sheet.xml'/>
        <Relationship Id='2' Type='x/sharedStrings' Target='text.xml'/></Relationships>
        """);
    parts.put(
        "a/text.xml",
        "\ufeff<sst><si><r><t>ma</t></r><r><t>ss_x000D_</t></r><rPh><t>x</t></rPh></si><si/></sst>");
    parts.put(
        "b\\one sheet.xml",
        """
        <x:worksheet xmlns:x='x'><x:sheetData>
        <x:row><x:c t='s'><x:v>1</x:v></x:c><x:c t='s'><x:v>0</x:v></x:c></x:row>
        <x:row r='3'><x:c r='B3' s='9'><x:v> 1E0 </x:v></x:c></x:row>
        <x:row/>
        <x:row><x:c/><x:c><x:f t='shared' si='0'/><x:v>2</x:v></x:c></x:row>
        <x:row><x:c t='b'><x:v>1</x:v></x:c><x:c t='str'><x:f>""</x:f></x:c></x:row>
        </x:sheetData></x:worksheet>
        """);
    Data data = read(zip(parts), "mass");
    assertArrayEquals(new double[] {1, 2}, data.values());
    assertEquals(List.of("skipped 1 empty or NA cell, on line 6"), data.notes());
  }

  @Test
  void tellsOfFormulasThatWereNeverCalculated() {
    assertRefused(
        () -> read(workbook(SHEET.replace("<v>2</v>", ""))), "line 5", "without a saved value");
    assertTrue(
        read(workbook(SHEET.replace("<v>2</v>", "<v/>")))
            .notes()
            .toString()
            .contains("calculated"));
    assertRefused(() -> read(workbook("<row><c><f>1</f><v/></c></row>")), "no data", "calculated");
    assertTrue(
        cell("1", "<calcPr fullCalcOnLoad='1'/>", "<c><f>1+1</f><v>0</v></c>")
            .notes()
            .toString()
            .contains("calculated"));
  }

  @Test
  void refusesWhatIsDamagedOrDeclaresEntities() {
    assertRefused(() -> read(workbook(SHEET.replace("r=\"4\"", "r=\"3\""))), "damaged");
    assertRefused(() -> read(workbook("<row r='2000000000'/>")), "16777216 rows");
    Map<String, String> parts = parts("<row><c><v>&e;</v></c></row>");
    parts.compute(
        "xl/worksheets/sheet1.xml", (name, xml) -> "<!DOCTYPE worksheet [<!ENTITY e '1'>]>" + xml);
    assertRefused(() -> read(zip(parts)), "damaged");
    byte[] bytes = workbook(SHEET);
    // The checksum of the first part, which is the sheet, in the zip's directory.
    bytes[new String(bytes, ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
    assertRefused(() -> read(bytes), "damaged");
  }

  static byte[] workbook(String... sheets) {
    return zip(parts(sheets));
  }

  /** The least workbook that has these sheets, and a date format as style 1. */
  private static Map<String, String> parts(String... sheets) {
    String types = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      list.append("<sheet name='s%1$s' sheetId='%1$s' r:id='r%1$s'/>".formatted(i));
      links.append("<Relationship Id='r%1$s' Target='worksheets/sheet%1$s.xml'/>".formatted(i));
      parts.put(
          "xl/worksheets/sheet" + i + ".xml",
          "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "[Content_Types].xml",
        """
        <Types><Override PartName='/xl/workbook.xml' ContentType='%1$ssheet.main+xml'/>
        <Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>
        """
            .formatted(types));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='" + office + "'><sheets>" + list + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>");
    return parts;
  }

  private static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}

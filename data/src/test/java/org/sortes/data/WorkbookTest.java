package org.sortes.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sortes.data.Reading.assertRefused;
import static org.sortes.data.Reading.file;
import static org.sortes.data.Reading.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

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

  /** The least workbook that has these sheets, and a date format as style 1. */
  static byte[] workbook(String... sheets) {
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

package org.sortes.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ChartTest {
  private static final double[] X = {1, 2, 3};

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  private static int dots(String svg) throws Exception {
    return parse(svg).getElementsByTagNameNS("http://www.w3.org/2000/svg", "circle").getLength();
  }

  @Test
  void eachCurveIsOneElementWithAllItsPoints() throws Exception {
    double[] x = {1, 2, 3, 4, 5};
    String svg =
        new Chart("t", "x", "y")
            .line("", x, new double[] {1, 3, 2, 5, 4})
            .line("", new double[] {5, 6, 7}, new double[] {4, 1, 2})
            .toSvg();
    List<Integer> points =
        Pattern.compile("<polyline [^>]*points=\"([^\"]*)")
            .matcher(svg)
            .results()
            .map(curve -> curve.group(1).split(" ").length)
            .toList();
    assertEquals(List.of(5, 3), points);
  }

  @Test
  void aUsersTextStaysText() throws Exception {
    String text = "</title><script>alert(\"&\")</script>]]>";
    String svg = new Chart(text + "\0\ud83d", text, text).line(text, X, X).toSvg();
    assertFalse(svg.contains("<script"));
    assertEquals(text, parse(svg).getElementsByTagName("title").item(0).getTextContent());
  }

  @Test
  void aValueThatIsNotFiniteIsLeftOut() throws Exception {
    double[] y = {1, Double.POSITIVE_INFINITY, 3};
    assertEquals(2, dots(new Chart("", "", "").points("", X, y).toSvg()));
    assertEquals(0, dots(new Chart("", "", "").points("", new double[0], new double[0]).toSvg()));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1e-300",
    "0, 1e300",
    "1e15, 0.125",
    "1, 3e-16",
    "-1e-200, 1e-210",
    "5, 0",
    "0, 0"
  })
  void anyRangeIsDrawn(double start, double step) throws Exception {
    double[] values = {start, start + step, start + 2 * step};
    String svg = new Chart("t", "x", "y").points("", values, values).toSvg();
    assertEquals(3, dots(svg));
    assertFalse(svg.contains("NaN"));
    assertTrue(svg.length() < 200_000);
  }

  @Test
  void chartsOnOnePageShareNoId() throws IOException {
    List<String> first = ids(new Chart("a", "x", "y").line("", X, X).toSvg());
    List<String> second = ids(new Chart("b", "x", "y").line("", X, X).toSvg());
    assertFalse(first.isEmpty());
    assertTrue(Collections.disjoint(first, second), first + " and " + second);
  }

  private static List<String> ids(String svg) {
    return Pattern.compile(" id=\"([^\"]*)").matcher(svg).results().map(r -> r.group(1)).toList();
  }

  @Test
  void theWriterUnderTheLgplIsNotOnTheClassPath() {
    assertThrows(
        ClassNotFoundException.class,
        () -> Class.forName("de.erichseifert.vectorgraphics2d.VectorGraphics2D"));
  }
}

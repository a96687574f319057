package org.sortes.report;

import java.awt.Graphics2D;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Records a drawing as one {@code <svg>} element, which serves as a file and inside HTML. */
final class Svg {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";
  private static final List<String> ENDS = List.of("x1", "y1", "x2", "y2");

  private Svg() {}

  /** The description is the element's accessible name. Text is drawn as outlines. */
  static String record(String description, int width, int height, Consumer<Graphics2D> drawing)
      throws IOException {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
      context.setComment(null);
      context.setPrecision(2);
      context.setIDGenerator(new Ids(width + "x" + height + description));
      SVGGraphics2D graphics = new SVGGraphics2D(context, true);
      drawing.accept(graphics);
      Element root = graphics.getRoot();
      root.removeChild(root.getFirstChild()); // Definitions for gradients: empty, with a fixed id.
      joinLines(root);
      root.setAttribute("width", Integer.toString(width));
      root.setAttribute("height", Integer.toString(height));
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      root.setAttribute("role", "img");
      Element title = document.createElementNS(NAMESPACE, "title");
      title.setTextContent(description);
      root.insertBefore(title, root.getFirstChild());

      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      StringWriter text = new StringWriter();
      writer.transform(new DOMSource(root), new StreamResult(text));
      return text + "\n";
    } catch (ParserConfigurationException | TransformerException failure) {
      throw new IOException("cannot write SVG: " + failure.getMessage(), failure);
    }
  }

  /**
   * XChart draws each piece of a curve as a line of its own, which would be half of the file. This
   * makes one polyline of the lines that continue each other.
   */
  private static void joinLines(Element parent) {
    Node next = parent.getFirstChild();
    while (next != null) {
      Node first = next;
      next = first.getNextSibling();
      if (first instanceof Element line && continues(line, next)) {
        StringBuilder points = new StringBuilder(end(line, 1) + " " + end(line, 2));
        for (Element last = line; continues(last, next); ) {
          last = (Element) next;
          next = last.getNextSibling();
          points.append(' ').append(end(last, 2));
          parent.removeChild(last);
        }
        ENDS.forEach(line::removeAttribute);
        line.setAttribute("points", points.toString());
        parent.getOwnerDocument().renameNode(line, NAMESPACE, "polyline");
      } else if (first instanceof Element group) {
        joinLines(group);
      }
    }
  }

  private static boolean continues(Element line, @Nullable Node next) {
    return line.getTagName().equals("line")
        && next instanceof Element other
        && other.getTagName().equals("line")
        && end(line, 2).equals(end(other, 1))
        && style(line).equals(style(other));
  }

  private static String end(Element line, int which) {
    return line.getAttribute("x" + which) + "," + line.getAttribute("y" + which);
  }

  /** The attributes of a line but for its ends. */
  private static List<String> style(Element line) {
    NamedNodeMap all = line.getAttributes();
    return IntStream.range(0, all.getLength())
        .mapToObj(all::item)
        .filter(attribute -> !ENDS.contains(attribute.getNodeName()))
        .map(attribute -> attribute.getNodeName() + "=" + attribute.getNodeValue())
        .toList();
  }

  /** One element that holds others of this size, each below the last. */
  static String stacked(String description, int width, int height, List<String> elements) {
    int total = height * elements.size();
    StringBuilder svg = new StringBuilder("<svg xmlns=\"" + NAMESPACE + "\" role=\"img\"");
    svg.append(" width=\"" + width + "\" height=\"" + total + "\"")
        .append(" viewBox=\"0 0 " + width + " " + total + "\"><title>")
        .append(TextTable.printable(description).replace("&", "&amp;").replace("<", "&lt;"))
        .append("</title>\n");
    for (int i = 0; i < elements.size(); i++) {
      svg.append("<g transform=\"translate(0," + i * height + ")\">" + elements.get(i) + "</g>\n");
    }
    return svg.append("</svg>\n").toString();
  }

  /** Charts on one page share the page's ids, so each marks its own. */
  private static final class Ids extends SVGIDGenerator {
    private final String mark;

    Ids(String chart) {
      mark = "-" + Integer.toHexString(chart.hashCode());
    }

    @Override
    public String generateID(String prefix) {
      return super.generateID(prefix) + mark;
    }
  }
}

package org.sortes.data.xlsx;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * A cursor on the XML of one part of a workbook. It starts on the root element, whose depth is 1.
 * Names are compared without their namespaces, which the two forms of the format spell differently.
 */
final class Part implements Closeable {
  /** For what is kept in memory at once: one row, or a whole part that is not a sheet. */
  private static final long MAX_HELD = 32L << 20;

  /** For one tag or comment, which the parser keeps whole. */
  private static final long MAX_TOKEN = 8L << 20;

  private static final int MAX_DEPTH = 64;
  private static final int MAX_TEXT = 1_000_000;
  private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

  private final Metered bytes;
  private final long checksum;
  private final XMLStreamReader xml;
  private int depth;
  private long held;
  private long token;

  Part(InputStream in, long checksum, IntConsumer unpacked) {
    this.checksum = checksum;
    bytes = new Metered(in, unpacked);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // No entity can be declared, and newer JDKs would count every "&amp;" against these limits.
    factory.setProperty(LIMITS + "totalEntitySizeLimit", "0");
    factory.setProperty(LIMITS + "maxGeneralEntitySizeLimit", "0");
    try {
      xml = factory.createXMLStreamReader(decoded(bytes));
    } catch (IOException | XMLStreamException e) {
      throw damaged(e);
    }
    while (depth == 0) {
      advance();
    }
  }

  /** The format allows UTF-8 and UTF-16. The parser's own decoder would print its errors. */
  private static Reader decoded(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    in.mark(1);
    int first = in.read();
    in.reset();
    if (first == 0xef) {
      in.skipNBytes(3);
    }
    return new InputStreamReader(
        in, first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  static IllegalArgumentException damaged(@Nullable Throwable cause) {
    return new IllegalArgumentException(
        "this zip file is not an xlsx workbook, or is damaged; save it again as xlsx or CSV",
        cause);
  }

  private int advance() {
    token = 0;
    int event;
    try {
      event = xml.next();
    } catch (TooLarge e) {
      throw e;
    } catch (XMLStreamException | RuntimeException e) {
      throw damaged(e); // The parser throws unchecked exceptions too at some broken text.
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      depth++;
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    if (depth > MAX_DEPTH) {
      throw damaged(null);
    }
    return event;
  }

  /**
   * Moves to the next child of the open element at this depth, past whatever is left of the last
   * child. Returns false, at the end of that element, if there is none.
   */
  boolean nextChild(int parent) {
    while (depth >= parent) {
      if (advance() == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
        return true;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  String name() {
    return xml.getLocalName();
  }

  String attribute(String name, String otherwise) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? otherwise : value;
  }

  boolean flag(String name, boolean otherwise) {
    String value = attribute(name, "").strip();
    return value.isEmpty() ? otherwise : value.equals("1") || value.equalsIgnoreCase("true");
  }

  int index(String name, int otherwise) {
    String value = attribute(name, "");
    return value.isEmpty() ? otherwise : index(value);
  }

  /** A whole number from 0. */
  static int index(String text) {
    try {
      int index = Integer.parseInt(text.strip());
      if (index < 0) {
        throw damaged(null);
      }
      return index;
    } catch (NumberFormatException e) {
      throw damaged(e);
    }
  }

  /** The text of the element that has just begun. */
  String text() {
    StringBuilder text = new StringBuilder();
    appendText(text);
    return text.toString();
  }

  private void appendText(StringBuilder text) {
    for (int own = depth; depth >= own; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
      if (text.length() > MAX_TEXT) {
        throw new IllegalArgumentException("a cell has more than " + MAX_TEXT + " characters");
      }
    }
  }

  /** The text of a string, which may come in runs. A guide to its pronunciation is left out. */
  String richText() {
    StringBuilder text = new StringBuilder();
    appendRuns(text);
    return text.toString();
  }

  private void appendRuns(StringBuilder text) {
    for (int own = depth; nextChild(own); ) {
      if (name().equals("t")) {
        appendText(text);
      } else if (name().equals("r")) {
        appendRuns(text);
      }
    }
  }

  /** Says that what was read so far is no longer in memory. */
  void release() {
    held = 0;
  }

  /** Reads to the end, where the checksum shows whether any byte has changed. */
  void verify() throws IOException {
    byte[] buffer = new byte[1 << 13];
    try {
      do {
        held = 0;
        token = 0;
      } while (bytes.read(buffer) >= 0);
    } catch (IOException e) {
      throw damaged(e);
    }
    if (bytes.getChecksum().getValue() != checksum) {
      throw damaged(null);
    }
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  /** A limit that was passed, on its way out through the parser. */
  static final class TooLarge extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    TooLarge(String message) {
      super(message);
    }
  }

  private final class Metered extends CheckedInputStream {
    private final IntConsumer unpacked;

    Metered(InputStream in, IntConsumer unpacked) {
      super(in, new CRC32());
      this.unpacked = unpacked;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      held += count;
      token += count;
      if (held > MAX_HELD || token > MAX_TOKEN) {
        throw new TooLarge(
            "the workbook has more than "
                + (held > MAX_HELD
                    ? (MAX_HELD >> 20) + " MB of shared text or in one row"
                    : (MAX_TOKEN >> 20) + " MB in one tag")
                + "; save it as CSV");
      }
      unpacked.accept(Math.max(0, count));
      return count;
    }
  }
}

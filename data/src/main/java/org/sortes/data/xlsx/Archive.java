package org.sortes.data.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The zip file of a workbook: its parts, and the links between them (ECMA-376, part 2). */
final class Archive implements Closeable {
  /**
   * A link from one part to another.
   *
   * @param type the last word of its type, which the transitional and the strict form share
   */
  record Link(String id, String type, String target) {}

  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new HashMap<>();
  private long unpacked;

  Archive(Path file) {
    try {
      zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    } catch (IOException | IllegalArgumentException e) {
      throw Part.damaged(e);
    }
    zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
  }

  /** A name as the format compares them: in any case, unescaped, and without dot segments. */
  private static String key(String name) {
    String plain = name.replace('\\', '/');
    if (!plain.matches("(?s).*%(?!\\p{XDigit}{2}).*")) {
      plain = URLDecoder.decode(plain.replace("+", "%2B"), StandardCharsets.UTF_8);
    }
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : plain.toLowerCase(Locale.ROOT).split("/", -1)) {
      if (segment.equals("..")) {
        segments.pollLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.addLast(segment);
      }
    }
    return String.join("/", segments);
  }

  boolean has(String name) {
    return entries.containsKey(key(name));
  }

  Part open(String name) throws IOException {
    ZipEntry entry = entries.get(key(name));
    if (entry == null) {
      throw Part.damaged(null);
    }
    return new Part(zip.getInputStream(entry), entry.getCrc(), this::count);
  }

  /** Counts what comes out, as the sizes that a zip declares need not be true. */
  private void count(int bytes) {
    unpacked += bytes;
    if (unpacked > Workbook.MAX_BYTES) {
      throw new Part.TooLarge(
          "the workbook unpacks to more than "
              + (Workbook.MAX_BYTES >> 20)
              + " MB; save it as CSV");
    }
  }

  /** The links of a part, or of the whole package if the name is empty. */
  List<Link> links(String name) throws IOException {
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + name.substring(folder.length()) + ".rels";
    List<Link> links = new ArrayList<>();
    if (has(list)) {
      try (Part part = open(list)) {
        while (part.nextChild(1)) {
          String type = part.attribute("Type", "");
          String target = part.attribute("Target", "").replace('\\', '/');
          links.add(
              new Link(
                  part.attribute("Id", ""),
                  type.substring(type.lastIndexOf('/') + 1),
                  target.startsWith("/") ? target : folder + target));
        }
      }
    }
    return links;
  }

  /** The part to which a link of this type leads, or else the one of the usual name. */
  Optional<String> find(List<Link> links, String type, String usual) {
    return links.stream()
        .filter(link -> link.type().equals(type) && has(link.target()))
        .map(Link::target)
        .findFirst()
        .or(() -> Optional.of(usual).filter(this::has));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}

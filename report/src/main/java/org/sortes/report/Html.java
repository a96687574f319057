package org.sortes.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** One page of HTML that needs no other file and has no script. All text goes through escape. */
final class Html {
  private final StringBuilder html = new StringBuilder();

  /** Starts a page, up to and including its heading. */
  Html(String title) throws IOException {
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        """);
    element("title", "", title);
    try (InputStream style = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
      html.append("<style>\n").append(new String(style.readAllBytes(), UTF_8)).append("</style>\n");
    }
    html.append("</head>\n<body>\n<main>\n");
    element("h1", "", title);
  }

  /** Ends the page, and returns it. */
  String end(long seed) {
    element("footer", "quiet", "Made by Sortes, with the seed " + seed + ".");
    return html.append("</main>\n</body>\n</html>\n").toString();
  }

  /** A table in which so many columns after the first hold numbers. */
  void table(
      List<String> headings, List<List<String>> rows, IntFunction<String> style, int numbers) {
    open("div", "scroll");
    html.append("<table>\n<thead>\n");
    row("th", "", headings, numbers);
    html.append("</thead>\n<tbody>\n");
    for (int i = 0; i < rows.size(); i++) {
      row("td", style.apply(i), rows.get(i), numbers);
    }
    html.append("</tbody>\n</table>\n");
    close("div");
  }

  private void row(String tag, String style, List<String> cells, int numbers) {
    open("tr", style);
    for (int i = 0; i < cells.size(); i++) {
      element(tag, i > 0 && i <= numbers ? "number" : "", cells.get(i));
    }
    close("tr");
  }

  /** The drawing is markup of our own, and is not escaped. */
  void figure(String svg, String caption) {
    open("figure", "");
    html.append(svg);
    element("figcaption", "quiet", caption);
    close("figure");
  }

  void list(String style, List<String> items) {
    if (!items.isEmpty()) {
      open("ul", style);
      items.forEach(item -> element("li", "", item));
      close("ul");
    }
  }

  void element(String tag, String style, String text) {
    open(tag, style);
    html.append(escape(text));
    close(tag);
  }

  void open(String tag, String style) {
    html.append('<').append(tag).append(style.isEmpty() ? ">" : " class=\"" + style + "\">");
  }

  void close(String tag) {
    html.append("</").append(tag).append(">\n");
  }

  private static String escape(String text) {
    return TextTable.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}

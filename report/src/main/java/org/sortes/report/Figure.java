package org.sortes.report;

import java.io.IOException;

/** A chart of the report, and how to read it. */
record Figure(Chart chart, String caption) {
  String toSvg() throws IOException {
    return chart.size(520, 380).toSvg();
  }
}

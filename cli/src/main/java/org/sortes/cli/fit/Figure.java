package org.sortes.cli.fit;

import java.io.IOException;
import org.sortes.cli.chart.Chart;

/** A chart of the report, and how to read it. */
record Figure(Chart chart, String caption) {
  String toSvg() throws IOException {
    return chart.size(520, 380).toSvg();
  }
}

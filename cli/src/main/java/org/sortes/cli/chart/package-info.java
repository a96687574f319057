/** Charts as SVG, drawn without a display. */
@NullMarked
package org.sortes.cli.chart;

import org.jspecify.annotations.NullMarked;

package org.sortes.cli.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sortes.cli.io.Numbers;

/**
 * A chart of layers on two numeric axes, drawn in the order in which they are added. A layer with
 * an empty name is left out of the legend. A value that is not finite leaves a gap. Any text may be
 * a user's.
 */
public final class Chart {
  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final int[] COLOURS = {0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

  private static final int BLUE = 0x0072B2;
  private static final int PALE_BLUE = 0xC6DDF0;
  private static final int GREY = 0x777777;
  private static final int GRID = 0xE8E8E8;

  /** About the width of a character of the title, in pixels. */
  private static final int TITLE_CHARACTER = 9;

  private static final int MAX_LEGEND_CHARACTERS = 40;

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Consumer<XYChart>> parts = new ArrayList<>();
  private int width = 800;
  private int height = 500;
  private int coloursUsed;

  /** Starts an empty chart of 800 by 500 pixels. */
  public Chart(String title, String xLabel, String yLabel) {
    this.title = plain(title);
    this.xLabel = plain(xLabel);
    this.yLabel = plain(yLabel);
  }

  /** Sets the size in pixels. */
  public Chart size(int width, int height) {
    this.width = width;
    this.height = height;
    return this;
  }

  /** Fixes the horizontal axis, which otherwise spans the layers. */
  public Chart xRange(double min, double max) {
    parts.add(chart -> chart.getStyler().setXAxisMin(min).setXAxisMax(max));
    return this;
  }

  /** Fixes the vertical axis, which otherwise spans the layers. */
  public Chart yRange(double min, double max) {
    parts.add(chart -> chart.getStyler().setYAxisMin(min).setYAxisMax(max));
    return this;
  }

  /** Adds bars from zero that touch: bar i spans edges i and i + 1. */
  public Chart histogram(String name, double[] edges, double[] heights) {
    return bars(
        name,
        Arrays.copyOfRange(edges, 0, heights.length),
        Arrays.copyOfRange(edges, 1, heights.length + 1),
        heights);
  }

  /** Adds bars from zero, each from its left to its right, in ascending order. */
  public Chart bars(String name, double[] lefts, double[] rights, double[] heights) {
    double[] x = new double[4 * heights.length];
    double[] y = new double[x.length];
    for (int i = 0; i < heights.length; i++) {
      Arrays.fill(x, 4 * i, 4 * i + 2, lefts[i]);
      Arrays.fill(x, 4 * i + 2, 4 * i + 4, rights[i]);
      Arrays.fill(y, 4 * i + 1, 4 * i + 3, heights[i]);
    }
    return layer(
        name,
        x,
        y,
        series -> {
          stroke(series, XYSeriesRenderStyle.PolygonArea, BLUE, 0.5f);
          series.setFillColor(new Color(PALE_BLUE));
        });
  }

  /** Adds a curve, in the next colour. */
  public Chart line(String name, double[] x, double[] y) {
    int colour = nextColour();
    return layer(name, x, y, series -> stroke(series, XYSeriesRenderStyle.Line, colour, 2));
  }

  /** Adds a step function that holds each y until the next x, in the next colour. */
  public Chart steps(String name, double[] x, double[] y) {
    int colour = nextColour();
    return layer(name, x, y, series -> stroke(series, XYSeriesRenderStyle.Step, colour, 1.5f));
  }

  /** Adds a thin grey line: a diagonal, a threshold or an outline. */
  public Chart guide(String name, double[] x, double[] y) {
    return layer(name, x, y, series -> stroke(series, XYSeriesRenderStyle.Line, GREY, 1));
  }

  /** Adds dots in the colour of data. Each takes about 80 bytes, so thin out a large set. */
  public Chart points(String name, double[] x, double[] y) {
    return dots(name, x, y, BLUE);
  }

  /** Adds dots in the next colour, such as a model's masses. */
  public Chart marks(String name, double[] x, double[] y) {
    return dots(name, x, y, nextColour());
  }

  private Chart dots(String name, double[] x, double[] y, int colour) {
    return layer(
        name,
        x,
        y,
        series -> {
          series.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
          series.setMarker(SeriesMarkers.CIRCLE).setMarkerColor(new Color(colour));
        });
  }

  private int nextColour() {
    return COLOURS[coloursUsed++ % COLOURS.length];
  }

  private static void stroke(XYSeries series, XYSeriesRenderStyle style, int colour, float width) {
    series.setXYSeriesRenderStyle(style).setMarker(SeriesMarkers.NONE);
    series.setLineColor(new Color(colour));
    series.setLineStyle(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
  }

  private Chart layer(String name, double[] x, double[] y, Consumer<XYSeries> style) {
    double[] xs = new double[x.length];
    double[] ys = new double[x.length];
    double anyX = Arrays.stream(x).filter(Double::isFinite).findFirst().orElse(0);
    for (int i = 0; i < x.length; i++) {
      xs[i] = Double.isFinite(x[i]) ? x[i] : anyX;
      ys[i] = Double.isFinite(x[i]) && Double.isFinite(y[i]) ? y[i] : Double.NaN;
    }
    if (Arrays.stream(ys).anyMatch(Double::isFinite)) {
      parts.add(
          chart -> {
            XYSeries series = chart.addSeries("layer " + chart.getSeriesMap().size(), xs, ys);
            series.setLabel(cut(plain(name), MAX_LEGEND_CHARACTERS));
            series.setShowInLegend(!name.isBlank());
            style.accept(series);
          });
    }
    return this;
  }

  /**
   * Draws the chart.
   *
   * @return one {@code <svg>} element, for a file or for a page of HTML
   * @throws IOException if this JDK has no fonts
   */
  public String toSvg() throws IOException {
    Fonts.require();
    XYChart chart = new XYChart(width, height);
    chart.setTitle(cut(title, width / TITLE_CHARACTER));
    chart.setXAxisTitle(cut(xLabel, width / TITLE_CHARACTER));
    chart.setYAxisTitle(cut(yLabel, height / TITLE_CHARACTER));
    style(chart.getStyler());
    parts.forEach(part -> part.accept(chart));
    if (chart.getSeriesMap().isEmpty()) {
      // XChart cannot place axes without a series.
      XYSeries blank = chart.addSeries("blank", new double[] {0, 1}, new double[] {0, 1});
      blank.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter).setMarker(SeriesMarkers.NONE);
      blank.setShowInLegend(false);
    }
    chart
        .getStyler()
        .setLegendVisible(
            chart.getSeriesMap().values().stream().anyMatch(XYSeries::isShowInLegend));
    return Svg.record(title, width, height, graphics -> chart.paint(graphics, width, height));
  }

  private static void style(XYStyler styler) {
    Font text = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    styler
        .setChartBackgroundColor(Color.WHITE)
        .setChartTitleFont(text.deriveFont(15f))
        .setLegendFont(text)
        .setLegendPosition(Styler.LegendPosition.OutsideS)
        .setLegendLayout(Styler.LegendLayout.Horizontal)
        .setLegendBorderColor(Color.WHITE)
        .setPlotBorderColor(new Color(GREY))
        .setPlotContentSize(0.96)
        .setMarkerSize(5);
    styler
        .setAxisTitleFont(text)
        .setAxisTickLabelsFont(text)
        .setAxisTicksLineVisible(false)
        .setPlotMargin(0)
        .setPlotTicksMarksVisible(false)
        .setPlotGridLinesColor(new Color(GRID))
        .setPlotGridLinesStroke(new BasicStroke(1))
        .setLocale(Locale.ROOT);
    styler.setxAxisTickLabelsFormattingFunction(Chart::tick);
    styler.setyAxisTickLabelsFormattingFunction(Chart::tick);
  }

  /** Ticks are sums of steps, so their last digits are noise. */
  private static String tick(double value) {
    return Numbers.rounded(value, 13);
  }

  /** Without the characters that XML forbids, or that would break a line. */
  private static String plain(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ").strip();
  }

  private static String cut(String text, int characters) {
    return text.codePointCount(0, text.length()) <= characters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, Math.max(0, characters - 3))) + "...";
  }
}

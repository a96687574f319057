package org.sortes.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * A chart of layers on two numeric axes, drawn in the order in which they are added. A layer with
 * an empty name is left out of the legend. A value that is not finite leaves a gap. Any text may be
 * a user's.
 *
 * @since 0.2.0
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

  private record Layer(String name, List<Double> x, List<Double> y, Consumer<XYSeries> style) {}

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Layer> layers = new ArrayList<>();
  private @Nullable Axis fixedX;
  private @Nullable Axis fixedY;
  private List<String> xNames = List.of();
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
    fixedX = Axis.spanning(DoubleStream.of(min, max));
    return this;
  }

  /** Makes the horizontal axis one of names, which stand at 1, 2 and so on. */
  public Chart xNames(List<String> names) {
    xNames = List.copyOf(names);
    return xRange(0.5, names.size() + 0.5);
  }

  /** Fixes the vertical axis, which otherwise spans the layers. */
  public Chart yRange(double min, double max) {
    fixedY = Axis.spanning(DoubleStream.of(min, max));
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
    // XChart's own key for an area sits below the other keys, so a thick line stands in.
    layer(
        name,
        Arrays.copyOf(x, Math.min(1, x.length)),
        new double[1],
        series -> stroke(series, XYSeriesRenderStyle.Line, PALE_BLUE, 8));
    return layer(
        "",
        x,
        y,
        series -> {
          stroke(series, XYSeriesRenderStyle.PolygonArea, BLUE, 0.5f);
          series.setFillColor(new Color(PALE_BLUE));
        });
  }

  /** Adds the area between two curves, in a translucent blue that darkens where bands overlap. */
  public Chart band(String name, double[] x, double[] low, double[] high) {
    int n = x.length;
    double[] aroundX = new double[2 * n];
    double[] aroundY = new double[2 * n];
    Arrays.setAll(aroundX, i -> x[i < n ? i : 2 * n - 1 - i]);
    Arrays.setAll(aroundY, i -> i < n ? low[i] : high[2 * n - 1 - i]);
    layer(
        name,
        Arrays.copyOf(x, Math.min(1, n)),
        low,
        series -> stroke(series, XYSeriesRenderStyle.Line, PALE_BLUE, 8));
    return layer(
        "",
        aroundX,
        aroundY,
        series -> {
          stroke(series, XYSeriesRenderStyle.PolygonArea, PALE_BLUE, 0.5f);
          series.setFillColor(new Color(0x30 << 24 | BLUE, true));
        });
  }

  /** Adds a thin line in the next colour, for a curve too rough for {@link #line}. */
  public Chart trace(String name, double[] x, double[] y) {
    int colour = nextColour();
    return layer(name, x, y, series -> stroke(series, XYSeriesRenderStyle.Line, colour, 1));
  }

  /** Adds a curve, in the next colour. */
  public Chart line(String name, double[] x, double[] y) {
    int colour = nextColour();
    return layer(name, x, y, series -> stroke(series, XYSeriesRenderStyle.Line, colour, 2));
  }

  /** Adds a curve in the colour of data. */
  public Chart dataLine(String name, double[] x, double[] y) {
    return layer(name, x, y, series -> stroke(series, XYSeriesRenderStyle.Line, BLUE, 2));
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
    List<Double> xs = new ArrayList<>();
    List<Double> ys = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      if (Double.isFinite(x[i])) {
        xs.add(x[i]);
        ys.add(Double.isFinite(y[i]) ? y[i] : Double.NaN);
      }
    }
    if (ys.stream().anyMatch(Double::isFinite)) {
      layers.add(new Layer(cut(plain(name), MAX_LEGEND_CHARACTERS), xs, ys, style));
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
    Axis x = fixedX != null ? fixedX : spanning(Layer::x);
    Axis y = fixedY != null ? fixedY : spanning(Layer::y);
    XYChart chart = new XYChart(width, height);
    chart.setTitle(cut(title, width / TITLE_CHARACTER));
    chart.setXAxisTitle(x.label(cut(xLabel, width / TITLE_CHARACTER)));
    chart.setYAxisTitle(y.label(cut(yLabel, height / TITLE_CHARACTER)));
    style(chart.getStyler(), x, y);
    if (!xNames.isEmpty()) {
      // Ticks this far apart fall on the whole numbers.
      chart.getStyler().setXAxisTickMarkSpacingHint(2 * width / (3 * xNames.size()));
      chart.getStyler().setxAxisTickLabelsFormattingFunction(drawn -> nameAt(x.tick(drawn)));
    }
    chart.getStyler().setLegendVisible(layers.stream().anyMatch(l -> !l.name().isEmpty()));

    XYSeries unseen = chart.addSeries("unseen", x.unevenPoints(), y.unevenPoints());
    unseen.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter).setMarker(SeriesMarkers.NONE);
    unseen.setShowInLegend(false);
    for (Layer layer : layers) {
      XYSeries series =
          chart.addSeries(
              "layer " + chart.getSeriesMap().size(),
              layer.x().stream().mapToDouble(x::drawn).toArray(),
              layer.y().stream().mapToDouble(y::drawn).toArray());
      series.setLabel(layer.name());
      series.setShowInLegend(!layer.name().isEmpty());
      layer.style().accept(series);
    }
    return Svg.record(title, width, height, graphics -> chart.paint(graphics, width, height));
  }

  /**
   * Draws the chart into an SVG file, which is replaced if it exists.
   *
   * @throws IOException if the file cannot be written, or this JDK has no fonts
   */
  public void save(Path file) throws IOException {
    Files.writeString(file, toSvg());
  }

  private String nameAt(String tick) {
    int place = tick.matches("\\d{1,9}") ? Integer.parseInt(tick) : 0;
    return place >= 1 && place <= xNames.size() ? plain(xNames.get(place - 1)) : tick;
  }

  private Axis spanning(Function<Layer, List<Double>> values) {
    return Axis.spanning(
        layers.stream().map(values).flatMap(List::stream).mapToDouble(Double::doubleValue));
  }

  private static void style(XYStyler styler, Axis x, Axis y) {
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
    styler.setXAxisMin(x.drawnMin()).setXAxisMax(x.drawnMax());
    styler.setYAxisMin(y.drawnMin()).setYAxisMax(y.drawnMax());
    styler.setxAxisTickLabelsFormattingFunction(x::tick);
    styler.setyAxisTickLabelsFormattingFunction(y::tick);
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

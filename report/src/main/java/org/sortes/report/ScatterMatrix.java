package org.sortes.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Each variable of a table against each other one, with their histograms on the diagonal. It shows
 * the first six variables and 500 evenly spaced rows. It is immutable.
 *
 * @since 0.2.0
 */
public final class ScatterMatrix {
  /** The most variables that are shown. */
  public static final int MAX_VARIABLES = 6;

  /** The most rows that are shown. */
  public static final int MAX_ROWS = 500;

  private static final int PANEL = 280;
  private static final int BINS = 20;

  private final List<String> names;
  private final double[][] data;
  private final double @Nullable [][] simulated;

  private ScatterMatrix(List<String> names, double[][] data, double @Nullable [][] simulated) {
    this.names = names;
    this.data = data;
    this.simulated = simulated;
  }

  /** Returns the matrix of columns of equal length. Rows with a NaN are left out. */
  public static ScatterMatrix of(List<String> names, double[][] columns) {
    if (names.isEmpty()
        || names.size() != columns.length
        || Arrays.stream(columns).anyMatch(column -> column.length != columns[0].length)) {
      throw new IllegalArgumentException("each name needs a column, and all of one length");
    }
    List<String> shown = List.copyOf(names.subList(0, Math.min(names.size(), MAX_VARIABLES)));
    double[][] kept = Arrays.copyOf(columns, shown.size());
    int[] rows =
        IntStream.range(0, columns[0].length)
            .filter(row -> Arrays.stream(kept).allMatch(column -> Double.isFinite(column[row])))
            .toArray();
    int count = Math.min(rows.length, MAX_ROWS);
    double[][] data = new double[kept.length][count];
    for (int j = 0; j < data.length; j++) {
      double[] column = kept[j];
      Arrays.setAll(data[j], k -> column[rows[(int) ((long) k * rows.length / count)]]);
    }
    return new ScatterMatrix(shown, data, null);
  }

  /** Returns the matrix of a flat array that holds one vector after another. */
  public static ScatterMatrix ofRows(List<String> names, double[] values) {
    int shown = Math.min(names.size(), MAX_VARIABLES);
    return of(names.subList(0, shown), columnsOf(values, names.size(), shown, Integer.MAX_VALUE));
  }

  private static double[][] columnsOf(double[] values, int dimension, int shown, int mostRows) {
    if (dimension < Math.max(1, shown) || values.length % dimension != 0) {
      throw new IllegalArgumentException(
          values.length + " values are no rows of " + dimension + " variables for this matrix");
    }
    double[][] columns = new double[shown][Math.min(mostRows, values.length / dimension)];
    for (int j = 0; j < shown; j++) {
      int variable = j;
      Arrays.setAll(columns[j], row -> values[row * dimension + variable]);
    }
    return columns;
  }

  /**
   * Returns a matrix that has as many simulated rows above its diagonal as it has data below. The
   * two panels of a pair have the same axes.
   *
   * @param values the simulated vectors, one after another
   * @param dimension the number of variables in each
   */
  public ScatterMatrix beside(double[] values, int dimension) {
    return new ScatterMatrix(
        names, data, columnsOf(values, dimension, data.length, data[0].length));
  }

  /**
   * Draws the matrix.
   *
   * @return one {@code <svg>} element, for a file or for a page of HTML
   * @throws IOException if this JDK has no fonts
   */
  public String toSvg() throws IOException {
    int side = PANEL * names.size();
    StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    svg.append(" width=\"" + side + "\" height=\"" + side + "\"");
    svg.append(" viewBox=\"0 0 " + side + " " + side + "\"><title>Scatter matrix</title>\n");
    svg.append("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n");
    for (int row = 0; row < names.size(); row++) {
      for (int column = 0; column < (simulated == null ? row + 1 : names.size()); column++) {
        svg.append("<g transform=\"translate(" + PANEL * column + " " + PANEL * row + ")\">");
        svg.append(panel(row, column).size(PANEL, PANEL).toSvg()).append("</g>\n");
      }
    }
    return svg.append("</svg>\n").toString();
  }

  private Chart panel(int row, int column) {
    if (row == column) {
      return histogram(row);
    }
    int x = Math.min(row, column);
    int y = Math.max(row, column);
    String kind = simulated == null ? "" : row > column ? "data: " : "simulated: ";
    Chart chart =
        new Chart(kind + names.get(y) + " by " + names.get(x), names.get(x), names.get(y))
            .xRange(least(x), greatest(x))
            .yRange(least(y), greatest(y));
    return simulated == null || row > column
        ? chart.points("", data[x], data[y])
        : chart.marks("", simulated[x], simulated[y]);
  }

  private Chart histogram(int j) {
    double from = least(j);
    double to = greatest(j);
    boolean whole = to - from < 2 * BINS && values(j).allMatch(x -> x == Math.rint(x));
    int bins = whole ? (int) (to - from) + 1 : BINS;
    double[] edges = new double[bins + 1];
    Arrays.setAll(edges, k -> whole ? from + k - 0.5 : from + k * (to / bins - from / bins));
    Chart chart = new Chart(names.get(j), names.get(j), "rows");
    chart.histogram("", edges, Arrays.copyOf(counts(data[j], edges), bins));
    return simulated == null ? chart : chart.steps("", edges, counts(simulated[j], edges));
  }

  /** The count in each bin, and the last once more, to end its step. */
  private static double[] counts(double[] values, double[] edges) {
    double[] counts = new double[edges.length];
    for (double value : values) {
      int bin = 0;
      while (bin < edges.length - 2 && value >= edges[bin + 1]) {
        bin++;
      }
      counts[bin]++;
    }
    counts[edges.length - 1] = counts[edges.length - 2];
    return counts;
  }

  private DoubleStream values(int j) {
    return DoubleStream.concat(
        Arrays.stream(data[j]),
        simulated == null ? DoubleStream.empty() : Arrays.stream(simulated[j]));
  }

  private double least(int j) {
    return values(j).min().orElse(0);
  }

  private double greatest(int j) {
    return values(j).max().orElse(0);
  }
}

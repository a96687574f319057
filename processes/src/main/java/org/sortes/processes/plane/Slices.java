package org.sortes.processes.plane;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What follows from the {@linkplain Region#slice slices} of a region. */
final class Slices {
  /** Panels along each side of the bounds, each with Gauss's two nodes. */
  private static final int PANELS = 512;

  /** An area needs no inner integral, so it can afford more strips. */
  private static final int AREA_PANELS = 16_384;

  private static final double[] NODES = {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6};

  private Slices() {}

  static double length(double[] slice) {
    double length = 0;
    for (int i = 0; i < slice.length; i += 2) {
      length += slice[i + 1] - slice[i];
    }
    return length;
  }

  static boolean hold(double[] slice, double y) {
    for (int i = 0; i < slice.length; i += 2) {
      if (y >= slice[i] && y <= slice[i + 1]) {
        return true;
      }
    }
    return false;
  }

  /** The height below which a given share of a slice lies. */
  static double along(double[] slice, double share) {
    double left = share * length(slice);
    int i = 0;
    for (; i + 2 < slice.length && left > slice[i + 1] - slice[i]; i += 2) {
      left -= slice[i + 1] - slice[i];
    }
    return Math.min(slice[i + 1], slice[i] + left);
  }

  /** Which of {@code count} equal parts of a range holds a value; the outer ones are open-ended. */
  static int part(double value, double min, double size, int count) {
    return Math.max(0, Math.min(count - 1, (int) ((value - min) * count / size)));
  }

  /**
   * The integral of an intensity, or the area if it is null, over the region's part of each cell of
   * a grid on its bounds. Cell (column, row) has the index column + row &times; columns.
   */
  static double[] masses(
      Region region, @Nullable DoubleBinaryOperator intensity, int columns, int rows) {
    Region.Box box = region.bounds();
    int strips = columns * (1 + ((intensity == null ? AREA_PANELS : PANELS) - 1) / columns);
    // Slices jump or bend at the corners, so strips end there too.
    double[] edges =
        DoubleStream.concat(
                IntStream.range(0, strips).mapToDouble(i -> box.xMin() + box.width() * i / strips),
                DoubleStream.concat(
                    DoubleStream.of(box.xMax()), Arrays.stream(region.outline().x())))
            .sorted()
            .distinct()
            .toArray();
    double[] masses = new double[columns * rows];
    for (int strip = 0; strip + 1 < edges.length; strip++) {
      double width = edges[strip + 1] - edges[strip];
      int column = part(edges[strip] + width / 2, box.xMin(), box.width(), columns);
      for (double node : NODES) {
        double x = edges[strip] + node * width;
        double[] slice = region.slice(x);
        for (int row = 0; row < rows; row++) {
          double floor = box.yMin() + box.height() * row / rows;
          double ceiling =
              row + 1 < rows ? box.yMin() + box.height() * (row + 1) / rows : Double.MAX_VALUE;
          for (int i = 0; i < slice.length; i += 2) {
            double low = Math.max(floor, slice[i]);
            double high = Math.min(ceiling, slice[i + 1]);
            if (low < high) {
              double mean = intensity == null ? 1 : mean(intensity, x, low, high, box.height());
              masses[column + row * columns] += width / 2 * (high - low) * mean;
            }
          }
        }
      }
    }
    return masses;
  }

  private static double mean(
      DoubleBinaryOperator intensity, double x, double low, double high, double height) {
    int panels = (int) Math.ceil(PANELS * Math.min(1, (high - low) / height));
    double sum = 0;
    for (int i = 0; i < panels; i++) {
      for (double node : NODES) {
        sum += intensity.applyAsDouble(x, low + (high - low) * (i + node) / panels);
      }
    }
    return sum / (2 * Math.max(1, panels));
  }
}

package org.sortes.gof.pvalue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The quantiles of a statistic for every n from 2 up, beside those of its limit, at levels from
 * 0.9999 to 1e-16. The files are made and explained by
 * verification/reference/quadratic_statistics.py.
 */
final class QuantileTable {
  private static final Map<String, QuantileTable> LOADED = new ConcurrentHashMap<>();

  /** Below this n, column n holds the quantile; from this column on are the coefficients. */
  private static final int POLYNOMIAL = 8;

  private final double[][] levels;

  private QuantileTable(String name) {
    try (InputStream in = QuantileTable.class.getResourceAsStream(name + ".txt")) {
      levels =
          new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.US_ASCII)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble))
              .map(numbers -> numbers.toArray())
              .toArray(double[][]::new);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  static QuantileTable named(String name) {
    return LOADED.computeIfAbsent(name, QuantileTable::new);
  }

  /** The quantile of the limit that has the level of y. It is linear between levels and beyond. */
  double inLimit(long n, double y) {
    int upper = 1;
    while (upper < levels.length - 1 && quantile(upper, n) < y) {
      upper++;
    }
    // Past the last level, a long base keeps the error of simulation out of the slope.
    int lower = y > quantile(upper, n) ? upper - 3 : upper - 1;
    double share = (y - quantile(lower, n)) / (quantile(upper, n) - quantile(lower, n));
    return levels[lower][0] + share * (levels[upper][0] - levels[lower][0]);
  }

  private double quantile(int level, long n) {
    double[] row = levels[level];
    if (n < POLYNOMIAL) {
      return row[(int) n];
    }
    double t = row[1] / (n + row[1]);
    double sum = 0;
    for (int column = row.length - 1; column >= POLYNOMIAL; column--) {
      sum = (sum + row[column]) * t;
    }
    return row[0] + sum;
  }
}

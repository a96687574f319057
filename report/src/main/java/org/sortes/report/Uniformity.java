package org.sortes.report;

import org.sortes.api.Distribution;
import org.sortes.distributions.estimation.Observations;

/**
 * How far F(x) is from uniform: its histogram, and its first four Legendre components. A count, a
 * rounded value or a censored one stands for a range of F, and is spread evenly over it.
 */
final class Uniformity {
  static final int COMPONENTS = 4;

  /** Gauss's rule of three points, which is exact up to the fifth degree. */
  private static final double NODE = Math.sqrt(0.6);

  final double[] heights;
  final double[] components = new double[COMPONENTS];

  Uniformity(Observations data, Distribution model, int bins) {
    heights = new double[bins];
    double n = (double) data.size();
    for (int row = 0; row < data.rows(); row++) {
      double lower = data.lower(row);
      double upper = data.upper(row);
      double high = model.cdf(upper);
      double low = Math.max(0, lower == upper ? high - model.mass(upper) : model.cdf(lower));
      double count = (double) data.count(row);
      addToBins(low * bins, high * bins, count * bins / n);
      double middle = low + high - 1;
      double reach = NODE * (high - low);
      double weight = count / Math.sqrt(n) / 18;
      addLegendre(middle - reach, 5 * weight);
      addLegendre(middle, 8 * weight);
      addLegendre(middle + reach, 5 * weight);
    }
  }

  private void addToBins(double from, double to, double height) {
    int first = Math.min(heights.length - 1, (int) from);
    if (to <= first + 1) {
      heights[first] += height;
      return;
    }
    for (int bin = first; bin < to && bin < heights.length; bin++) {
      heights[bin] += height * (Math.min(to, bin + 1) - Math.max(from, bin)) / (to - from);
    }
  }

  /** Bonnet's recursion on [-1, 1], with each polynomial scaled to a variance of 1. */
  private void addLegendre(double z, double weight) {
    double previous = 1;
    double current = z;
    for (int j = 1; j <= COMPONENTS; j++) {
      components[j - 1] += weight * Math.sqrt(2 * j + 1) * current;
      double next = ((2 * j + 1) * z * current - j * previous) / (j + 1);
      previous = current;
      current = next;
    }
  }
}

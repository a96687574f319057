package org.sortes.report;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.Observations.Kind;
import org.sortes.gof.EmpiricalCdf.Step;
import org.sortes.report.DataScale.Curve;

/** The Kaplan-Meier or Turnbull curve of censored data, under the best fits. */
final class CurveFigure {
  private static final int CURVE_POINTS = 300;

  /** Of many steps, one is drawn for each such share of the width or of the height. */
  private static final double FINEST = 0.002;

  private CurveFigure() {}

  static Figure of(DataScale scale) {
    EmpiricalView view = scale.view;
    Observations data = view.data();
    // Lifetimes are shown as the share that survives, as their readers are used to.
    boolean survival = data.count(Kind.LEFT_CENSORED) + data.count(Kind.INTERVAL) == 0;
    double least = IntStream.range(0, data.rows()).mapToDouble(data::value).min().orElseThrow();
    double first = Math.min(view.quantile(0), scale.logs && least <= 0 ? view.quantile(0) : least);
    double last = view.quantile(1);
    double from = scale.drawn(!scale.logs && first > 0 && first < last / 4 ? 0 : first);
    double to = scale.drawn(last);

    DoubleStream.Builder stepX = DoubleStream.builder();
    DoubleStream.Builder stepY = DoubleStream.builder();
    double lastX = Double.NEGATIVE_INFINITY;
    double lastY = 0;
    for (Step step : view.steps()) {
      double left = Math.max(from, scale.drawn(Math.max(step.lower(), scale.value(from))));
      boolean open = step.upper() == Double.POSITIVE_INFINITY;
      if (open || left - lastX > FINEST * (to - from) || step.after() - lastY > FINEST) {
        boolean openBelow = step.lower() == Double.NEGATIVE_INFINITY;
        if (lastX == Double.NEGATIVE_INFINITY && !openBelow) {
          stepX.add(from);
          stepY.add(0);
        }
        lastX = open ? left : scale.drawn(step.upper());
        lastY = step.after();
        stepX.add(left).add(lastX);
        stepY.add(openBelow ? lastY : step.before()).add(open ? step.before() : lastY);
      }
    }
    double[] heights = stepY.build().map(p -> survival ? 1 - p : p).toArray();
    Chart chart =
        new Chart(
                view.method() + " curve and best fits",
                scale.label(),
                survival ? "share above" : "share at or below")
            .dataLine(view.method(), stepX.build().toArray(), heights);
    double[] x = new double[CURVE_POINTS + 1];
    Arrays.setAll(x, i -> from + (to - from) * i / CURVE_POINTS);
    for (Curve curve : scale.curves(view.method(), true)) {
      DoubleStream below = Arrays.stream(x).map(scale::value).map(curve.model()::cdf);
      chart.line(curve.name(), x, below.map(p -> survival ? 1 - p : p).toArray());
    }
    return new Figure(
        chart,
        "The "
            + view.method()
            + " curve is what the censored data say without any family. A good fit follows it."
            + (data.count(Kind.INTERVAL) > 0
                ? " Where it slopes, the data do not say where in that interval it rises."
                : "")
            + scale.remarks());
  }
}

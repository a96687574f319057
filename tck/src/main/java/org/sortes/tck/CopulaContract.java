package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.tck.Checks.assertCount;
import static org.sortes.tck.Checks.named;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sortes.api.Copula;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;

/**
 * The contract of a {@link org.sortes.api.CopulaFamily}: its specs round-trip, its scores keep the
 * {@link VectorContract}, and their draws match its cdf, its Kendall's &tau; and its tails.
 *
 * @since 0.2.0
 */
public abstract class CopulaContract {
  private static final double[] LEVELS = {0.001, 0.01, 0.1, 0.3, 0.5, 0.8, 0.99};

  /** Allowed in the cdf of more than two variables, which as a rule is a numerical integral. */
  private static final double CDF_ERROR = 1e-3;

  /** For subclasses. */
  protected CopulaContract() {}

  /**
   * The members to check.
   *
   * @return their specs, at least one
   */
  protected abstract List<String> examples();

  /**
   * The number of variables of every example.
   *
   * @return 2 unless overridden, and no less
   */
  protected int dimension() {
    return 2;
  }

  /**
   * The number of vectors that are compared with the copula.
   *
   * @return 200,000, which show an error of 0.02 in &tau;
   */
  protected int draws() {
    return 200_000;
  }

  /**
   * The contract, which JUnit runs.
   *
   * @return a test for each claim about each example
   */
  @TestFactory
  public final Stream<DynamicTest> contract() {
    assertTrue(!examples().isEmpty(), "there are no examples");
    return examples().stream().flatMap(this::tests);
  }

  private Stream<DynamicTest> tests(String example) {
    Copula copula = Copula.parse(example, dimension());
    VectorChecks scores = new VectorChecks(copula.scores(), draws());
    String subject = example + " of " + dimension() + " variables";
    return Stream.concat(
        Stream.of(
            named(subject, "the spec round-trips", () -> roundTrip(copula)),
            named(subject, "the margins are uniform", () -> uniformMargins(copula)),
            named(subject, "the cdf tends to the tail dependence", () -> limits(copula)),
            named(subject, "draws match the cdf and tau", () -> matches(copula, scores.drawn())),
            named(
                subject,
                "inversion matches them too, or is refused",
                () -> scores.inverted().ifPresent(values -> matches(copula, values)))),
        scores.tests(subject + ", as scores"));
  }

  private void roundTrip(Copula copula) {
    Copula again = Copula.parse(copula.toString(), dimension());
    assertEquals(dimension(), copula.dimension());
    assertEquals(copula, again);
    assertEquals(copula.hashCode(), again.hashCode());
    assertEquals(copula.toString(), copula.spec().map(Spec::toString).orElse("no spec"));
  }

  private void uniformMargins(Copula copula) {
    List<Distribution> margins = copula.scores().margins();
    assertEquals(dimension(), margins.size(), "the number of margins that the scores state");
    margins.forEach(margin -> assertEquals(Distribution.Kind.CONTINUOUS, margin.kind()));
    for (double u : LEVELS) {
      assertEquals(u, copula.cdf(point(0, u, 1)), 1e-12);
      assertEquals(u, copula.cdf(point(0, 1, u)), 1e-12);
      assertEquals(0, copula.cdf(point(0, 0, u)), 0);
    }
    assertThrows(IllegalArgumentException.class, () -> copula.cdf(point(0, 0.5, 1.5)));
    assertThrows(IllegalArgumentException.class, () -> copula.cdf(point(0, Double.NaN, 0.5)));
  }

  /** The point that bounds variable i by u and the last by v, and no other. */
  private double[] point(int i, double u, double v) {
    double[] point = new double[dimension()];
    Arrays.fill(point, 1);
    point[i] = u;
    point[dimension() - 1] = v;
    return point;
  }

  /** No finite tail disproves a limit, so it is checked only where the cdf is seen to settle. */
  private void limits(Copula copula) {
    int last = dimension() - 1;
    for (boolean upper : new boolean[] {false, true}) {
      double limit =
          upper ? copula.upperTailDependence(0, last) : copula.lowerTailDependence(0, last);
      assertTrue(limit >= 0 && limit <= 1, "a tail dependence is " + limit);
      double near = together(copula, 1e-2, upper) / 1e-2;
      double middle = together(copula, 1e-4, upper) / 1e-4;
      double far = together(copula, 1e-6, upper) / 1e-6;
      double lastStep = Math.abs(far - middle);
      if (lastStep + 1e-8 < Math.abs(middle - near) / 4) {
        assertEquals(far, limit, 1e-3 + 2 * lastStep, upper ? "the upper tail" : "the lower tail");
      }
    }
  }

  /** The probability that the first and the last variable are both in a tail. */
  private double together(Copula copula, double tail, boolean upper) {
    double u = upper ? 1 - tail : tail;
    return copula.cdf(point(0, u, u)) - (upper ? u - tail : 0);
  }

  private void matches(Copula copula, double[] scores) {
    int size = dimension();
    for (int i : size == 2 ? new int[] {0} : new int[] {0, size - 2}) {
      for (double u : LEVELS) {
        for (double v : new double[] {u, 0.4, 1 - u}) {
          assertCdf(copula, scores, point(i, u, v), 1e-9);
        }
      }
      assertTau(copula, scores, i);
    }
    for (double u : size == 2 ? new double[0] : new double[] {0.4, 0.9}) {
      double[] all = new double[size];
      Arrays.fill(all, u);
      assertCdf(copula, scores, all, CDF_ERROR);
    }
    List<Distribution> margins = copula.scores().margins();
    for (double tail : new double[] {0.1, 0.01, 0.001}) {
      double first = margins.get(0).inverseSurvival(tail);
      double last = margins.get(size - 1).inverseSurvival(tail);
      long count = 0;
      for (int at = 0; at < scores.length; at += size) {
        count += scores[at] > first && scores[at + size - 1] > last ? 1 : 0;
      }
      assertNear("both in the top " + tail, count, draws(), together(copula, tail, true), 1e-9);
    }
  }

  private void assertCdf(Copula copula, double[] scores, double[] u, double error) {
    List<Distribution> margins = copula.scores().margins();
    double[] bounds = new double[u.length];
    Arrays.setAll(bounds, j -> margins.get(j).quantile(u[j]));
    long count = 0;
    for (int at = 0; at < scores.length; at += u.length) {
      boolean inside = true;
      for (int j = 0; j < u.length; j++) {
        inside &= scores[at + j] <= bounds[j];
      }
      count += inside ? 1 : 0;
    }
    assertNear("a point below " + Arrays.toString(u), count, draws(), copula.cdf(u), error);
  }

  /** Two draws put the variables in the same order with probability (1 + tau) / 2. */
  private void assertTau(Copula copula, double[] scores, int i) {
    int size = dimension();
    long count = 0;
    for (int at = 0; at + 2 * size <= scores.length; at += 2 * size) {
      boolean firstRises = scores[at + size + i] > scores[at + i];
      boolean lastRises = scores[at + 2 * size - 1] > scores[at + size - 1];
      count += firstRises == lastRises ? 1 : 0;
    }
    assertNear("the same order", count, draws() / 2, (1 + copula.kendall(i, size - 1)) / 2, 1e-9);
  }

  private static void assertNear(String event, long count, long n, double p, double error) {
    assertCount(event, count, n, Math.max(0, p - error), Math.min(1, p + error));
  }
}

package org.sortes.variates.inverse.numerical;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Text;

/**
 * Inversion of any continuous distribution by piecewise polynomials of degree 5, after Derflinger,
 * H&ouml;rmann and Leydold (2010). It takes one uniform U for a value X, which is monotone in U and
 * has |F(X) &minus; U| at most {@code u-error}, or F's rise across one ulp where that is more.
 *
 * <p>The paper integrates the density as it goes. Here that is the distribution's job, and the
 * pieces come from halving rather than marching, which closes in on jumps, gaps and poles. A table
 * of equal cells in front of them saves the search.
 */
@AutoService(SamplingMethod.class)
public final class NumericalInversion implements SamplingMethod {
  private static final String ID = "numerical-inversion";
  private static final double DEFAULT_U_ERROR = 1e-10;
  private static final Parameter U_ERROR =
      Parameter.closed("u-error", 1e-13, 1e-3).withDefault(DEFAULT_U_ERROR);

  /** The share of the error allowed that may go to a cdf derived by quadrature. */
  private static final double CDF_SHARE = 0.2;

  private final double uError;

  /** The method with the default error, for {@link java.util.ServiceLoader}. */
  public NumericalInversion() {
    this(DEFAULT_U_ERROR);
  }

  private NumericalInversion(double uError) {
    this.uError = uError;
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Piecewise polynomials for the inverse of any continuous cdf, to a stated error in u";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(U_ERROR);
  }

  @Override
  public SamplingMethod configure(Spec spec) {
    return new NumericalInversion(U_ERROR.read(spec));
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution.kind() == Distribution.Kind.CONTINUOUS;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    double cdfError = distribution.cdfError();
    if (cdfError > CDF_SHARE * uError) {
      double enough =
          Double.parseDouble("1e" + (int) Math.ceil(StrictMath.log10(cdfError / CDF_SHARE)));
      throw new IllegalArgumentException(
          "cannot invert "
              + distribution
              + " to a u-error of "
              + Text.of(uError)
              + ", since its cdf could not be derived that well"
              + (enough <= U_ERROR.upperBound()
                  ? "; the method " + spec(enough) + " will do"
                  : ""));
    }
    PieceTable pieces = TableBuilder.build(distribution, uError);
    CellTable table = new CellTable(pieces, uError);
    return new TableSampler(distribution, source, spec(uError), table, table.uError + cdfError);
  }

  private static String spec(double uError) {
    return uError == DEFAULT_U_ERROR ? ID : Spec.of(ID).with(U_ERROR.name(), uError).toString();
  }
}

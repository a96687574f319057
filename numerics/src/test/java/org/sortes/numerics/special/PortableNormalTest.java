package org.sortes.numerics.special;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortableNormalTest {
  /** From mpmath, on both sides of each change of formula. */
  @ParameterizedTest
  @CsvSource({
    "-37.5, 4.605353009581955e-308",
    "-20.25, 1.77619986494957e-91",
    "-9.5, 1.0494515075362608e-21",
    "-6.75, 7.392257778017822e-12",
    "-6.5, 4.016000583859118e-11",
    "-3.125, 0.000889025299108432",
    "-1.5, 0.06680720126885807",
    "-1.375, 0.08456572235133572",
    "-0.75, 0.2266273523768682",
    "-0.625, 0.26598552904870054",
    "0.25, 0.5987063256829237"
  })
  void bothFunctionsMatchTheReference(double z, double p) {
    assertEquals(p, PortableNormal.cdf(z), 1.5e-15 * p);
    assertEquals(1 - p, PortableNormal.cdf(-z), 3e-16);
    assertEquals(z, PortableNormal.quantile(p), 1e-15 * Math.abs(z));
  }

  @Test
  void theEndsAreInfinite() {
    assertEquals(Double.NEGATIVE_INFINITY, PortableNormal.quantile(0));
    assertEquals(Double.POSITIVE_INFINITY, PortableNormal.quantile(1));
    assertEquals(0, PortableNormal.cdf(Double.NEGATIVE_INFINITY));
    assertEquals(1, PortableNormal.cdf(Double.POSITIVE_INFINITY));
  }
}

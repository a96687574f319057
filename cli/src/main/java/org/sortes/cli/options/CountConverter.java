package org.sortes.cli.options;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a count, written as 1000000, 1_000_000 or 1e6, into a {@code long} option. */
public final class CountConverter implements ITypeConverter<Long> {
  @Override
  public Long convert(String text) {
    try {
      long count = new BigDecimal(text.replace("_", "")).longValueExact();
      if (count >= 0) {
        return count;
      }
    } catch (NumberFormatException | ArithmeticException notWhole) {
      throw refusal(text);
    }
    throw refusal(text);
  }

  private static TypeConversionException refusal(String text) {
    return new TypeConversionException("'" + text + "' is not a whole number in [0, 2^63-1]");
  }
}

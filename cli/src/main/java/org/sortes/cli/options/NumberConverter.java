package org.sortes.cli.options;

import org.sortes.report.Numbers;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a {@code double} option as {@link Numbers#parse} does, so NaN is refused. */
public final class NumberConverter implements ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    try {
      return Numbers.parse(text);
    } catch (IllegalArgumentException notNumber) {
      throw new TypeConversionException(notNumber.getMessage());
    }
  }
}

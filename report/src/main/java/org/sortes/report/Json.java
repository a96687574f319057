package org.sortes.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sortes.api.TestResult;

/**
 * A JSON object whose members keep their order. A value is null, a string, a number, a boolean, a
 * {@code double[]}, another {@code Json}, or an {@code Iterable} or a {@code Map} of these. JSON
 * has no infinity and no NaN: they are written as 1e999, which readers take for infinity, and null.
 *
 * @since 0.2.0
 */
public final class Json {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /** Starts an object without members. */
  public Json() {}

  /** Returns the result of a test, without the members that do not apply to that test. */
  public static Json of(TestResult result) {
    Json json =
        new Json()
            .put("test", result.test())
            .put("statistic", result.statistic())
            .put("pValue", result.pValue())
            .put("pValueMethod", result.pValueMethod());
    result.degreesOfFreedom().ifPresent(count -> json.put("degreesOfFreedom", count));
    if (!result.components().isEmpty()) {
      json.put("components", result.components());
    }
    if (result.resamples() > 0) {
      json.put("resamples", result.resamples()).put("failedResamples", result.failedResamples());
    }
    return json;
  }

  /** Adds a member, and returns this object. */
  public Json put(String name, @Nullable Object value) {
    members.put(name, value);
    return this;
  }

  /** Writes any value as an indented document that ends in a line break. */
  public static void write(OutputStream out, Object value) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      writeValue(json, value);
    }
    out.write('\n');
  }

  /** Returns the document that {@link #write} gives for this object. */
  @Override
  public String toString() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(bytes, this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static void writeValue(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value == null || (value instanceof Double number && number.isNaN())) {
      json.writeNull();
    } else if (value instanceof Double number) {
      json.writeNumber(Numbers.shortest(number).replace("inf", "1e999"));
    } else if (value instanceof Number whole) {
      json.writeNumber(whole.toString());
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Json object) {
      writeValue(json, object.members);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        json.writeFieldName(String.valueOf(member.getKey()));
        writeValue(json, member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        writeValue(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof double[] numbers) {
      json.writeStartArray();
      for (double number : numbers) {
        writeValue(json, number);
      }
      json.writeEndArray();
    } else {
      json.writeString(value.toString());
    }
  }
}

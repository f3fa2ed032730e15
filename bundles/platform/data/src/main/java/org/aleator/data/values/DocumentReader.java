package org.aleator.data.values;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Reads a JSON object, such as a stored result, as fields. */
@Component
@Algorithm(name = "document", summary = "A JSON file, such as a saved result")
public final class DocumentReader implements Converter {
  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

  @Override
  public Object convert(Object given, Run run) {
    if (given instanceof InputStream stream) {
      try {
        return withBareInfinities("The text", stream.readAllBytes());
      } catch (IOException e) {
        throw new InputException("Cannot read the stream: " + e.getMessage(), e);
      }
    }
    if (!(given instanceof String file)) {
      return Fields.of(given);
    }
    try (InputStream in = run.open(file)) {
      return withBareInfinities(file, in.readAllBytes());
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private static Fields withBareInfinities(String file, byte[] bytes) throws IOException {
    try {
      return read(file, new ByteArrayInputStream(bytes));
    } catch (InputException invalid) {
      return read(file, new BareInfinities(new ByteArrayInputStream(bytes)));
    }
  }

  /** The object in a stream, which the messages call by the file's name. */
  public static Fields read(String file, InputStream in) throws IOException {
    List<@Nullable Object> values = values(file, in);
    if (values.size() != 1 || !(values.get(0) instanceof Map<?, ?> object)) {
      throw new InputException(
          file + " does not hold a JSON object" + (values.size() > 1 ? " and nothing more." : "."));
    }
    return Fields.of(object);
  }

  /** The values in a stream, one after another, as maps, lists, arrays and scalars. */
  public static List<@Nullable Object> values(String file, InputStream in) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    try (JsonParser parser = factory.createParser(in)) {
      List<@Nullable Object> values = new ArrayList<>();
      while (parser.nextToken() != null) {
        values.add(value(parser));
      }
      return values;
    } catch (JsonProcessingException e) {
      throw new InputException(
          file
              + (e.getLocation() == null ? "" : " line " + e.getLocation().getLineNr())
              + " is not valid JSON: "
              + e.getOriginalMessage().replaceAll(" \\(start marker.*", ""),
          e);
    }
  }

  /**
   * The items as an array, if there are some and all are real numbers. "NaN" and the infinities are
   * numbers, unless other text stands beside them.
   */
  private static Object packed(List<@Nullable Object> items) {
    if (items.stream()
        .noneMatch(item -> item instanceof String text && !NOT_FINITE.contains(text))) {
      items.replaceAll(item -> item instanceof String text ? Double.valueOf(text) : item);
    }
    double[] numbers = new double[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      if (!(items.get(i) instanceof Double number)) {
        return items;
      }
      numbers[i] = number;
    }
    return numbers.length == 0 ? items : numbers;
  }

  private static @Nullable Object value(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        fields.put(name, value(parser));
      }
      return fields;
    }
    if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(
            parser.currentToken() == JsonToken.VALUE_STRING ? parser.getText() : value(parser));
      }
      return packed(items);
    }
    if (token == JsonToken.VALUE_STRING) {
      return NOT_FINITE.contains(parser.getText())
          ? Double.valueOf(parser.getText())
          : parser.getText();
    }
    if (token.isNumeric()) {
      return token == JsonToken.VALUE_NUMBER_INT
          ? parser.getNumberValue()
          : (Object) parser.getDoubleValue();
    }
    return token.isBoolean() ? parser.getBooleanValue() : null;
  }
}

package org.aleator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** JSON in which numbers round-trip, and those that are not finite are strings. */
@Component
@Algorithm(name = "json", summary = "One JSON object")
public final class Json implements Format {
  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    value(fields.saved(), "\n", writer);
    writer.append('\n').flush();
  }

  private static void value(@Nullable Object value, String newline, Writer out) throws IOException {
    if (value instanceof Fields fields) {
      String before = "{";
      for (Map.Entry<String, @Nullable Object> field : fields.asMap().entrySet()) {
        out.append(before).append(newline).append("  ");
        string(field.getKey(), out);
        out.append(": ");
        value(field.getValue(), newline + "  ", out);
        before = ",";
      }
      out.append(fields.asMap().isEmpty() ? "{}" : newline + "}");
    } else if (value instanceof double[] numbers) {
      out.append('[');
      for (int i = 0; i < numbers.length; i++) {
        value(numbers[i], newline, out.append(i == 0 ? "" : ", "));
      }
      out.append(']');
    } else if (value instanceof List<?> items) {
      sequence(items, newline, out);
    } else if (value instanceof String
        || (value instanceof Double number && !Double.isFinite(number))) {
      string(value.toString(), out);
    } else {
      out.append(String.valueOf(value));
    }
  }

  private static void sequence(List<?> items, String newline, Writer out) throws IOException {
    Object first = items.isEmpty() ? null : items.get(0);
    boolean tall = first instanceof Fields || first instanceof List<?> || first instanceof double[];
    out.append('[');
    for (int i = 0; i < items.size(); i++) {
      out.append(i == 0 ? "" : tall ? "," : ", ").append(tall ? newline + "  " : "");
      value(items.get(i), tall ? newline + "  " : newline, out);
    }
    out.append(tall ? newline : "").append(']');
  }

  private static void string(String text, Writer out) throws IOException {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}

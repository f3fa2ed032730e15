package org.aleator.data.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.aleator.api.InputException;
import org.aleator.api.Run;

/**
 * An xlsx workbook. A sheet is turned into CSV, a line for each row, so that it is judged like any
 * other table.
 */
final class Workbook {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;

  private final String file;
  private final byte[] zip;
  private final Run run;
  private final List<String> strings = new ArrayList<>();
  private final List<Boolean> dateStyles = new ArrayList<>();
  private LocalDateTime epoch = LocalDate.of(1899, 12, 30).atStartOfDay();
  private long held;

  private interface Visitor {
    void element(String name, XMLStreamReader xml) throws XMLStreamException;
  }

  Workbook(String file, InputStream in, Run run) throws IOException {
    this.file = file;
    this.zip = in.readAllBytes();
    this.run = run;
  }

  byte[] asCsv(Optional<String> wanted) throws IOException {
    Map<String, String> sheets = sheets();
    List<String> names = List.copyOf(sheets.keySet());
    if (names.isEmpty()) {
      throw new InputException(
          file
              + " is a zip archive, but not an xlsx workbook. Unpack it, or save the table as xlsx or CSV.");
    }
    visit(
        "xl/sharedStrings.xml",
        (element, xml) -> {
          if (element.equals("si")) {
            strings.add(text(xml));
          }
        });
    styles();
    if (wanted.isPresent()) {
      String name =
          Stream.concat(
                  names.stream().filter(wanted.get()::equalsIgnoreCase),
                  IntStream.range(0, names.size())
                      .filter(i -> wanted.get().equals(Integer.toString(i + 1)))
                      .mapToObj(names::get))
              .findFirst()
              .orElseThrow(() -> InputException.unknown("sheet", wanted.get(), names));
      return sheet(String.valueOf(sheets.get(name)));
    }
    for (String name : names) {
      byte[] csv = sheet(String.valueOf(sheets.get(name)));
      if (csv.length > 0) {
        if (names.size() > 1) {
          run.warn(
              file
                  + " has the sheets "
                  + String.join(", ", names)
                  + ". \""
                  + name
                  + "\" was read; --sheet picks another.");
        }
        return csv;
      }
    }
    return new byte[0];
  }

  /** The part of each sheet that is not hidden, by its name. */
  private Map<String, String> sheets() throws IOException {
    Map<String, String> targets = new HashMap<>();
    visit(
        "xl/_rels/workbook.xml.rels",
        (element, xml) -> targets.put(attribute(xml, "Id"), attribute(xml, "Target")));
    Map<String, String> sheets = new LinkedHashMap<>();
    visit(
        "xl/workbook.xml",
        (element, xml) -> {
          if (element.equals("sheet") && !attribute(xml, "state").endsWith("idden")) {
            String target = targets.getOrDefault(attribute(xml, "id"), "");
            sheets.put(
                attribute(xml, "name"),
                target.startsWith("/") ? target.substring(1) : "xl/" + target);
          } else if (attribute(xml, "date1904").matches("1|true")) {
            epoch = LocalDate.of(1904, 1, 1).atStartOfDay();
          }
        });
    return sheets;
  }

  /** A date is a number whose style shows a day or a year. */
  private void styles() throws IOException {
    Set<String> dateFormats = new HashSet<>(List.of("14", "15", "16", "17", "22"));
    boolean[] ofCells = {false};
    visit(
        "xl/styles.xml",
        (element, xml) -> {
          if (element.equals("numFmt")
              && attribute(xml, "formatCode")
                  .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
                  .matches("(?i).*[dy].*")) {
            dateFormats.add(attribute(xml, "numFmtId"));
          }
          ofCells[0] = element.equals("cellXfs") || (ofCells[0] && !element.equals("cellStyleXfs"));
          if (ofCells[0] && element.equals("xf")) {
            dateStyles.add(dateFormats.contains(attribute(xml, "numFmtId")));
          }
        });
  }

  private byte[] sheet(String part) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    int[] next = {0, 0};
    visit(
        part,
        (element, xml) -> {
          if (element.equals("row")) {
            next[0] =
                attribute(xml, "r").isEmpty() ? next[0] + 1 : Integer.parseInt(attribute(xml, "r"));
            next[1] = 0;
          } else if (element.equals("c")) {
            String letters = attribute(xml, "r").replaceAll("\\d", "");
            next[1] =
                letters.isEmpty()
                    ? next[1] + 1
                    : letters
                        .chars()
                        .limit(4)
                        .reduce(0, (column, letter) -> 26 * column + letter - 'A' + 1);
            String value = value(attribute(xml, "t"), attribute(xml, "s"), text(xml));
            if (!value.isEmpty()) {
              put(
                  rows,
                  Objects.checkIndex(next[0] - 1, MOST_ROWS),
                  Objects.checkIndex(next[1] - 1, MOST_COLUMNS),
                  value);
            }
          }
        });
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    for (List<String> row : rows) {
      hold(row.isEmpty() ? 1 : 3L * width);
      csv.writeBytes(
          (String.join(",", row) + ",".repeat(row.isEmpty() ? 0 : width - row.size()) + "\n")
              .getBytes(UTF_8));
    }
    return csv.toByteArray();
  }

  private void put(List<List<String>> rows, int row, int column, String value) {
    while (rows.size() <= row) {
      rows.add(new ArrayList<>(0));
    }
    hold(3L * value.length() + 8L * Math.max(0, column - rows.get(row).size()));
    rows.get(row).addAll(Collections.nCopies(Math.max(0, column + 1 - rows.get(row).size()), ""));
    rows.get(row).set(column, value);
  }

  private void hold(long bytes) {
    held += bytes;
    if (held > Math.min(0.5 * Runtime.getRuntime().maxMemory(), 4e9)) {
      throw new InputException(
          file
              + " is too large for the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory allowed. Save it as CSV, or allow more with ALEATOR_OPTS=-Xmx8g.");
    }
  }

  private String value(String type, String style, String text) {
    if (text.isEmpty() || type.equals("b")) {
      return text.isEmpty() ? "" : text.equals("1") ? "TRUE" : "FALSE";
    }
    if (!type.isEmpty() && !type.equals("n")) {
      return '"'
          + (type.equals("s") ? strings.get(Integer.parseInt(text)) : text)
              .replace("\"", "\"\"")
              .replaceAll("[\r\n]+", " ")
          + '"';
    }
    boolean date =
        !style.isEmpty()
            && Integer.parseInt(style) < dateStyles.size()
            && dateStyles.get(Integer.parseInt(style));
    return date
        ? epoch
            .plusSeconds(Math.round(Double.parseDouble(text) * 86_400))
            .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
        : text;
  }

  /** The value or the text in an element, up to its end; not its formula, or a phonetic guide. */
  private String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    Deque<String> inside = new ArrayDeque<>(List.of(xml.getLocalName()));
    while (!inside.isEmpty()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        inside.push(xml.getLocalName());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        inside.pop();
      } else if (xml.hasText()
          && (inside.element().equals("v") || inside.element().equals("t"))
          && !inside.contains("rPh")) {
        hold(48 + xml.getTextLength());
        text.append(xml.getText());
      }
    }
    return text.toString();
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private void visit(String part, Visitor visitor) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(zip))) {
      InputStream guarded = new Unpacking(file, entries, () -> zip.length);
      for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
        if (entry.getName().equalsIgnoreCase(part)) {
          for (XMLStreamReader xml = factory.createXMLStreamReader(guarded); xml.hasNext(); ) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
              run.checkpoint();
              visitor.element(xml.getLocalName(), xml);
            }
          }
          return;
        }
        guarded.transferTo(OutputStream.nullOutputStream());
      }
    } catch (InputException e) {
      throw e;
    } catch (XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | DateTimeException
        | ArithmeticException e) {
      throw new InputException(
          file + " is a damaged workbook: its part " + part + " cannot be read.", e);
    }
  }
}

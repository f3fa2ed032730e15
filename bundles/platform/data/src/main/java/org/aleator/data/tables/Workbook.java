package org.aleator.data.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.aleator.api.InputException;
import org.aleator.api.Run;

/**
 * An xlsx workbook, whose cells keep their types.
 *
 * <p>fastexcel-reader does not serve here: it fails on Excel's "Strict Open XML" and on any date
 * that is stored in the ISO form, and it offers no place to limit what an archive unpacks to.
 */
final class Workbook {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final String file;
  private final Archive archive;
  private final Run run;

  /** The part of each sheet, by its name. */
  private final Map<String, String> parts = new LinkedHashMap<>();

  private final List<String> visible = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final CellStyles styles = new CellStyles();
  private final Map<String, Integer> uncomputed = new HashMap<>();
  private boolean from1904;
  private boolean sawFormula;
  private long held;

  private interface Visitor {
    void element(String name, XMLStreamReader xml) throws XMLStreamException;
  }

  Workbook(String file, Archive archive, Run run) throws IOException {
    this.file = file;
    this.archive = archive;
    this.run = run;
    String main = relations("").getOrDefault("/officeDocument", "xl/workbook.xml");
    Map<String, String> targets = relations(main);
    visit(
        main,
        (element, xml) -> {
          if (element.equals("sheet")) {
            parts.put(attribute(xml, "name"), targets.getOrDefault(attribute(xml, "id"), ""));
            if (!attribute(xml, "state").endsWith("idden")) {
              visible.add(attribute(xml, "name"));
            }
          }
          from1904 |= attribute(xml, "date1904").matches("1|true");
        });
    if (parts.isEmpty()) {
      throw new InputException(
          file
              + " is a zip archive, but not an xlsx workbook. Unpack it, or save the table as xlsx or CSV.");
    }
    visit(
        targets.getOrDefault("/sharedStrings", "xl/sharedStrings.xml"),
        (element, xml) -> {
          if (element.equals("si")) {
            strings.add(text(xml));
          }
        });
    readStyles(targets.getOrDefault("/styles", "xl/styles.xml"));
  }

  /** The parts that one part refers to, by their ids and by the last words of their types. */
  private Map<String, String> relations(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, String> targets = new HashMap<>();
    visit(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        (element, xml) -> {
          String target = attribute(xml, "Target");
          String path =
              (target.startsWith("/") ? target.substring(1) : folder + target)
                  .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "");
          targets.put(attribute(xml, "Id"), path);
          targets.putIfAbsent(attribute(xml, "Type").replaceFirst(".*/", "/"), path);
        });
    return targets;
  }

  private void readStyles(String part) throws IOException {
    boolean[] ofCells = {false};
    visit(
        part,
        (element, xml) -> {
          ofCells[0] = element.equals("cellXfs") || (ofCells[0] && !element.equals("cellStyleXfs"));
          if (element.equals("numFmt")) {
            styles.define(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
          } else if (ofCells[0] && element.equals("xf")) {
            styles.add(attribute(xml, "numFmtId"));
          }
        });
  }

  List<String> sheetNames() {
    return List.copyOf(parts.keySet());
  }

  List<String> visibleSheetNames() {
    return visible;
  }

  /** The first row of a sheet that was read where a formula has no saved value. */
  Optional<Integer> firstUncomputed(String sheet) {
    return Optional.ofNullable(uncomputed.get(sheet));
  }

  /** A sheet's rows that hold anything, each as wide as the widest. */
  List<Row> rows(String sheet) throws IOException {
    SortedMap<Integer, List<Cell>> rows = new TreeMap<>();
    int[] at = {0, 0};
    visit(
        String.valueOf(parts.get(sheet)),
        (element, xml) -> {
          String reference = attribute(xml, "r");
          if (element.equals("row")) {
            at[0] = reference.isEmpty() ? at[0] + 1 : Integer.parseInt(reference);
            at[1] = 0;
          } else if (element.equals("c")) {
            int column =
                reference
                    .chars()
                    .takeWhile(Character::isLetter)
                    .limit(4)
                    .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
            at[1] = column == 0 ? at[1] + 1 : column;
            String type = attribute(xml, "t");
            sawFormula = false;
            Cell cell = cell(type, attribute(xml, "s"), text(xml));
            if (!cell.equals(Cell.EMPTY)) {
              Objects.checkIndex(at[0] - 1, MOST_ROWS);
              put(
                  rows.computeIfAbsent(at[0], line -> new ArrayList<>()),
                  Objects.checkIndex(at[1] - 1, MOST_COLUMNS),
                  cell);
            } else if (sawFormula && !type.equals("str")) {
              uncomputed.putIfAbsent(sheet, at[0]);
            }
          }
        });
    int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
    List<Row> padded = new ArrayList<>();
    rows.forEach(
        (line, cells) -> {
          pad(cells, width);
          padded.add(new Row(line, cells));
        });
    return padded;
  }

  private void put(List<Cell> row, int column, Cell cell) {
    pad(row, column + 1);
    row.set(column, cell);
  }

  private void pad(List<Cell> row, int width) {
    hold(8L * Math.max(0, width - row.size()));
    while (row.size() < width) {
      row.add(Cell.EMPTY);
    }
  }

  private void hold(long bytes) {
    held += bytes;
    if (held > 0.5 * Runtime.getRuntime().maxMemory()) {
      throw Wording.tooLarge(file, "Save it as CSV, or allow more with ALEATOR_OPTS=-Xmx8g.");
    }
  }

  private Cell cell(String type, String styleNumber, String text) {
    if (text.isEmpty()) {
      return Cell.EMPTY;
    }
    int style = styleNumber.isEmpty() ? 0 : Integer.parseInt(styleNumber);
    return switch (type) {
      case "b" -> new Cell(text.matches("1|true") ? "TRUE" : "FALSE", Cell.Origin.BARE);
      case "e" -> new Cell(text, Cell.Origin.BARE);
      case "d" -> new Cell(text, Cell.Origin.DATE);
      case "", "n" -> number(text, styles.isDate(style));
      default ->
          new Cell(
              unescaped(type.equals("s") ? strings.get(Integer.parseInt(text)) : text),
              styles.isText(style) ? Cell.Origin.FORMATTED_TEXT : Cell.Origin.TEXT);
    };
  }

  private Cell number(String text, boolean date) {
    double serial = Numbers.parse(text.strip());
    if (Double.isNaN(serial)) {
      return new Cell(text, Cell.Origin.BARE);
    }
    // Excel shows no date outside the years 1900 to 9999; LibreOffice counts back from 1899.
    if (!date || serial < -693_593 || serial >= 2_958_466) {
      return new Cell(text, Cell.Origin.NUMBER);
    }
    // The 1900 system counts a 29 February 1900, which never was.
    LocalDate epoch =
        from1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, serial >= 1 && serial < 60 ? 31 : 30);
    return new Cell(
        epoch
            .atStartOfDay()
            .plus(Duration.ofMillis(Math.round(serial * 86_400_000)))
            .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME),
        Cell.Origin.DATE);
  }

  /** A character that XML cannot hold is written as _x000D_. */
  private static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** The value or the text in an element, up to its end; not its formula, or a phonetic guide. */
  private String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    Deque<String> inside = new ArrayDeque<>(List.of(xml.getLocalName()));
    while (!inside.isEmpty()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        inside.push(xml.getLocalName());
        sawFormula |= xml.getLocalName().equals("f");
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        inside.pop();
      } else if (xml.hasText()
          && (inside.element().equals("v") || inside.element().equals("t"))
          && !inside.contains("rPh")) {
        hold(72 + xml.getTextLength());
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
    archive.read(part, contents -> visit(part, factory, contents, visitor));
  }

  private void visit(String part, XMLInputFactory factory, InputStream contents, Visitor visitor)
      throws IOException {
    // The parser would print its own complaint about bytes that are not UTF-8.
    Reader text =
        new InputStreamReader(
            Decoding.open(file, new BufferedInputStream(contents), Optional.empty()).bytes(),
            UTF_8);
    try {
      for (XMLStreamReader xml = factory.createXMLStreamReader(text); xml.hasNext(); ) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          run.checkpoint();
          visitor.element(xml.getLocalName(), xml);
        }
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

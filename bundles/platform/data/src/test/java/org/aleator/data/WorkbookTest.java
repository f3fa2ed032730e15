package org.aleator.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks as ECMA-376 lays them out, here in its strict form and with no part under xl. */
class WorkbookTest {
  private static final String RELATIONS = "http://purl.oclc.org/ooxml/officeDocument/relationships";

  @TempDir Path folder;

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String number(int style, double value) {
    return "<c s='" + style + "'><v>" + value + "</v></c>";
  }

  private static String sheet(String... rows) {
    return Arrays.stream(rows)
        .collect(Collectors.joining("</row><row>", "<worksheet><row>", "</row></worksheet>"));
  }

  private Result<?> read(String options, String first, String second) throws IOException {
    Map<String, String> parts =
        Map.of(
            "_rels/.rels",
            "<R><Relationship Type='" + RELATIONS + "/officeDocument' Target='book.xml'/></R>",
            "book.xml",
            "<workbook xmlns:r='"
                + RELATIONS
                + "'><sheet name='One' r:id='a'/><sheet name='Raw' state='hidden' r:id='a'/><sheet name='Two' r:id='b'/></workbook>",
            "_rels/book.xml.rels",
            "<R><Relationship Id='a' Target='1.xml'/><Relationship Id='b' Target='/2.xml'/>"
                + "<Relationship Id='c' Type='x/styles' Target='s.xml'/><Relationship Id='d' Type='x/sharedStrings' Target='t.xml'/></R>",
            "t.xml",
            "<sst><si><r><t>a_x000A_</t></r><r><t>b</t></r><rPh><t>no</t></rPh></si></sst>",
            "s.xml",
            "<s><numFmt numFmtId='164' formatCode='#,##0.00\\ _D_M'/><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='164'/></cellXfs></s>",
            "1.xml",
            first,
            "2.xml",
            second);
    Path file = folder.resolve("t.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return Testbed.call("data:read " + options + " --data", file.toString());
  }

  @Test
  void aCellKeepsItsType() throws IOException {
    String sheet =
        sheet(
            text("list") + text("x") + text("zip") + text("day") + text("cost"),
            text("0,5") + number(0, 1.125) + text("10001") + number(1, 1) + number(2, 1500.5),
            "<c t='s'><v>0</v></c>"
                + number(0, 2.375)
                + text("2")
                + number(1, 45366 + 0.3 / 86_400)
                + "<c><f>1+1</f><v>2</v></c>",
            text("c")
                + "<c t='e'><v>#N/A</v></c>"
                + text("3")
                + "<c t='d'><v>2024-03-15</v></c>"
                + number(2, 3));
    assertThat(TableText.of(read("", sheet, sheet()).answer()))
        .isEqualTo(
            "list:text[0,5|a\nb|c] x:number[1.125|2.375|_] zip:text[10001|2|3]"
                + " day:date[1900-01-01|2024-03-15T00:00:00.300|2024-03-15] cost:number[1500.5|2|3]");
  }

  @Test
  void measurementsStoredAsTextAreAskedAbout() throws IOException {
    String sheet = sheet(text("x"), text("1.5"), text("2"));
    assertThat(read("", sheet, sheet()).warnings())
        .anyMatch(w -> w.contains("--numbers x or --text x"));
    assertThat(TableText.of(read("--numbers x", sheet, sheet()).answer()))
        .isEqualTo("x:number[1.5|2]");
  }

  @Test
  void theSheetThatWasReadIsNamed() throws IOException {
    String one = sheet(text("x"), number(0, 1));
    String two = sheet("<c r='C1' t='str'><v>y</v></c>", "<c r='C2'><v>2</v></c>");
    assertThat(read("", one, two).warnings())
        .singleElement()
        .asString()
        .contains("\"One\" was read");
    assertThat(TableText.of(read("--sheet 2", one, two).answer())).isEqualTo("y:number[2]");
    assertThat(TableText.of(read("--sheet raw", one, two).answer())).isEqualTo("x:number[1]");
    assertThatThrownBy(() -> read("", sheet(text("About"), text("By us")), two))
        .hasMessageContaining("--sheet");
  }
}

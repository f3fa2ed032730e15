package org.aleator.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each form in which people save a table gives the clean one's values, or a message that says how
 * to settle it.
 */
class TableReaderTest {
  private static final String CLEAN = "name,Größe\na,1.5\nb,-1234.25\nc,3\n";

  @TempDir Path folder;

  private Result<?> read(byte[] bytes, String options) throws IOException {
    return Testbed.call(
        "data:read " + options + " --data", Files.write(folder.resolve("t.csv"), bytes).toString());
  }

  private Table table(String text, String options) throws IOException {
    return (Table) read(text.getBytes(UTF_8), options).answer();
  }

  private static void assertClean(Object table) {
    assertThat(((Table) table).names()).containsExactly("name", "Größe");
    assertThat(((Table) table).column("Größe").numbers()).containsExactly(1.5, -1234.25, 3);
    assertThat(((Table) table).column("name").label(2)).isEqualTo("c");
  }

  @Test
  void aRowOfUnitsIsLeftOutAndARowOfStrayWordsIsNot() throws IOException {
    for (String units : List.of(",kg", "-,[mg/dL]", ",$", ",m^2")) {
      Result<?> result =
          read(
              CLEAN.replaceFirst("\n", "\n" + units.replace("$", "\\$") + "\n").getBytes(UTF_8),
              "");
      assertClean(result.answer());
      assertThat(result.warnings())
          .singleElement()
          .asString()
          .contains("line 2 gives the columns' units");
    }
    assertThat(table("name,x\n,kg\na,1\nb,2\nc,3\n", "--na kg --empty-rows keep").rowCount())
        .isEqualTo(4);
    assertThat(table("name,x\n,<LOD\na,1\nb,2\nc,3\n", "").rowCount()).isEqualTo(4);
    assertThat(table("name,x\nfirst,kg\na,1\nb,2\nc,3\n", "").rowCount()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "\ufeff" + CLEAN,
        "name,Gro\u0308ße\na,1.5\nb,-1234.25\nc,3\n",
        "name,Größe\r\na,1.5\r\nb,-1234.25\r\nc,3",
        "name,Größe\ra,1.5\rb,-1234.25\rc,3\r",
        "name,Größe\r\r\na,1.5\r\r\nb,-1234.25\r\r\nc,3\r\r\n",
        "name;Größe\na;1,5\nb;-1.234,25\nc;3\n",
        "sep=;\nname;Größe\na;1.5\nb;-1234.25\nc;3\n",
        "name\tGröße\na\t1,5\nb\t-1 234,25\nc\t3\n",
        "name|Größe\na|1.5\nb|-1'234.25\nc|3\n",
        "# note\n name   Größe\n a 1.5\n b\t-1234.25 \n c 3\n",
        "\"name\",\"Größe\"\n\"a\",\"$1.50\"\n\"b\",\"($1,234.25)\"\n\"c\",\"$3\"\n",
        "name;Größe\na;1,50 €\nb;\u22121\u00a0234,25 €\nc;3,00 €\n",
        "name,Größe\na,150%\nb,-123425%\nc,300%\n",
        " name , Größe \n a , 1.5 \n b , -1234.25 \n c , 3 \n",
        "A title\nMade, in spring\n\n" + CLEAN + ",\n\n",
        "A title,\n" + CLEAN + "\nSource: simulated\n",
        "Title,,,\n,,,\n,name,Größe,\n,a,1.5,\n,,,\n,b,-1234.25,\n,c,3,\n",
        "name,Größe\na,1.5,\nb,-1234.25,\n# a remark, mid-way\nc,3,\n",
        CLEAN + "Total,-1229.75\n",
        "\"\",\"name\",\"Größe\"\n\"1\",\"a\",1.5\n\"2\",\"b\",-1234.25\n\"3\",\"c\",3\n",
        "\"name\" \"Größe\"\n\"x\" \"a\" 1.5\n\"y\" \"b\" -1234.25\n\"z\" \"c\" 3\n",
        "# name,Größe\na,1.5\nb,-1234.25\nc,3\n",
        "{\"N\": 3, \"name\": [\"a\", \"b\", \"c\"], \"Größe\": [1.5, -1234.25, 3]}"
      })
  void everyDressGivesTheCleanTable(String text) throws IOException {
    assertClean(table(text, ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void everyCharacterSetDoes(String charset) throws IOException {
    assertClean(read(CLEAN.getBytes(charset), "").answer());
  }

  @Test
  void aGuessedCodePageIsReportedAndCanBeCorrected() throws IOException {
    byte[] bytes = "вес\n1\n2\n".getBytes("windows-1251");
    assertThat(read(bytes, "").warnings()).singleElement().asString().contains("--encoding");
    assertThat(((Table) read(bytes, "--encoding windows-1251").answer()).names())
        .containsExactly("вес");
  }

  private static byte[] gzipped(byte[] bytes, int times) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      for (int i = 0; i < times; i++) {
        out.write(bytes);
      }
    }
    return packed.toByteArray();
  }

  @Test
  void gzipAndStandardInputAreRead() throws IOException {
    InputStream standard = System.in;
    System.setIn(new ByteArrayInputStream(gzipped(CLEAN.getBytes(UTF_8), 1)));
    try {
      assertClean(Testbed.call("data:read -").answer());
    } finally {
      System.setIn(standard);
    }
    assertThatThrownBy(
            () ->
                read(
                    gzipped(
                        ("x,y\n1,2\n3,4\n" + "# ".repeat(1 << 16) + "\n").getBytes(UTF_8), 2000),
                    ""))
        .hasMessageContaining("unpacks to too much");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-13",
        "2024/3/13",
        "13.03.2024",
        "13/03/2024",
        "3/13/24",
        "13 March 2024",
        "\"Mar 13, 2024\"",
        "13-Mar-24",
        "2024-03-13T02:00:00+02:00",
        "3/13/2024 12:00 AM"
      })
  void datesAreDaysSince1970(String date) throws IOException {
    assertThat(table("day,x\n" + date + ",1\n", "").column("day").numbers()).containsExactly(19795);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,234|2,500|ambiguous|--decimal ,|1.234",
        "1,234|2,500|--decimal|--decimal .|1234",
        "01/02/2024|03/04/2024|--dates dmy|--dates mdy|19724",
        "1|n/k|line 3, column \"x\": \"n/k\" is not a number|--na n/k|1"
      })
  void whatIsUnclearIsAskedAndCanBeSettled(
      String first, String second, String message, String option, double value) throws IOException {
    String text = "x\ty\n" + first + "\t1\n" + second + "\t2\n";
    assertThatThrownBy(() -> table(text, "").column("x").numbers()).hasMessageContaining(message);
    assertThatThrownBy(() -> table(text, "").column("x").label(0)).hasMessageContaining(message);
    assertThat(table(text, option).column("x").numbers()[0]).isEqualTo(value);
  }

  @Test
  void namesMissingCellsAndSingleColumnsAreUnderstood() throws IOException {
    Table table =
        table("x,x,Total Cost,kind\n1,NA,#N/A,None\n2,,-,\"a \"\"b\"\"\nc\"\n3,5,7,NA\n", "");
    assertThat(table.names()).containsExactly("x", "x.1", "Total Cost", "kind");
    assertThat(table.column(" total  cost").numbers()).containsExactly(Double.NaN, Double.NaN, 7);
    assertThat(IntStream.range(0, 3).mapToObj(table.column("kind")::label))
        .containsExactly("None", "a \"b\"\nc", null);
    assertThat(table("x\n1,5\n\n2,25\n\n", "").column("x").numbers())
        .containsExactly(1.5, Double.NaN, 2.25);
    assertThat(table("1,5\n2,25\n", "").column("V2").numbers()).containsExactly(5, 25);
    assertThat(table("id,2020\na,5\n", "--header true").names()).containsExactly("id", "2020");
    assertThat(table("town\nNew York\nSan Diego\n", "").rowCount()).isEqualTo(2);
    assertThat(table("zip,x\n007,1\n", "--text zip").column("zip").label(0)).isEqualTo("007");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x,y~1,2~3~4,5~6,7 | line 3 has 1 cell",
        "x,y~1,2~3,4,9~4,5~6,7 | line 3 has 3 cells",
        "x,y~1,2~oops~4,5~6,7 | line 3",
        "x,y~1,2~3,\"4~5,6 | never closed",
        "~~ | is empty"
      })
  void aBrokenFileIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> table(text.replace('~', '\n'), ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLargeFileKeepsEveryBitAndItsLineNumbers() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    double[] x =
        random
            .doubles(150_000)
            .map(u -> (u - 0.5) * Math.pow(10, random.nextInt(-12, 25)))
            .toArray();
    Table table =
        table(
            IntStream.range(0, x.length)
                .mapToObj(i -> x[i] + "," + (i == 140_000 ? "7O" : i) + ",\"a\r\nb\"")
                .collect(Collectors.joining("\r\n", "x,i,t\r\n", "")),
            "");
    assertThat(table.column("x").numbers()).isEqualTo(x);
    assertThat(table.column("i").fault().orElseThrow()).contains("line 280002");
  }

  @Test
  void damagedFilesGiveOnlyClearErrors() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    byte[] alphabet = ",;\t \"\n\r#.-e019x%(/:{\0\u00ff".getBytes(StandardCharsets.ISO_8859_1);
    for (int round = 0; round < 1500; round++) {
      byte[] bytes = Arrays.copyOf((CLEAN + "d,01/02/2024\n").getBytes(UTF_8), random.nextInt(48));
      for (int change = random.nextInt(12); change > 0 && bytes.length > 0; change--) {
        bytes[random.nextInt(bytes.length)] = alphabet[random.nextInt(alphabet.length)];
      }
      try {
        assertThat(read(bytes, "").status()).as(Arrays.toString(bytes)).isEqualTo(Status.OK);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageContaining("t.csv");
      }
    }
  }

  @Test
  void outputIsInertAndNeverReplacesAnInput() throws IOException {
    read("t,x\n=1+1,-2\n".getBytes(UTF_8), "--out " + folder.resolve("out.csv"));
    assertThat(folder.resolve("out.csv")).hasContent("t,x\n'=1+1,-2\n");
    assertThatThrownBy(() -> table(CLEAN, "--out " + folder.resolve(".").resolve("t.csv")))
        .hasMessageContaining("an input");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("t.csv", "out.csv");
  }
}

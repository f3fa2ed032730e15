package org.aleator.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file says is read as it stands, or else the result says what was done. ~ ends a line. */
class LayoutTest {
  @TempDir Path folder;

  private Result<?> call(String command, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n') + "\n");
    return Testbed.call(command + " --data", file.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          `item,p~# 2 pencil,0.5~pen,1` @ @ item:text[# 2 pencil|pen] p:number[0.5|1] @
          n,x~a,1~# so, mid-way~c,3 @ @ n:text[a|c] x:number[1|3] @ comments among its rows
          `# of beds,y~1,2~3,4` @ @ `# of beds:number[1|3] y:number[2|4]` @
          c,s~"1,2",12.345~"2,3",8.120 @ @ c:text[1,2|2,3] s:number[12.345|8.12] @ --numbers c
          a;b~1.234;0,6~2.500;7,25 @ @ a:number[1234|2500] b:number[0.6|7.25] @ thousands
          a,b~1.234,"0,6"~2.500,"7,25" @ @ a:mixed[1.234|2.500] b:number[0.6|7.25] @ --decimal
          a;b~1.234;5~2.500;7 @ --decimal . @ a:number[1.234|2.5] b:number[5|7] @
          id,tags~1,a;b~2,c;d~3,e;f @ @ id:number[1|2|3] tags:text[a;b|c;d|e;f] @
          T~~c,2019,2020~P,1.5,2~Q,3,4 @ @ c:text[P|Q] 2019:number[1.5|3] 2020:number[2|4] @ --header false
          r,1/22/20~A,1~B,3 @ @ r:text[A|B] 1/22/20:number[1|3] @ --header false
          v,missing~a,0~b,3 @ @ v:text[a|b] missing:number[0|3] @
          i,d~~1,<1~2,5~3,6 @ @ i:number[1|2|3] d:mixed[<1|5|6] @ line 3
          t,y,z~A,1,2~B: Two,, @ @ t:text[A|B: Two] y:number[1|_] z:number[2|_] @
          t,y,z~A,1,2~Source: us,, @ @ t:text[A] y:number[1] z:number[2] @ as notes
          x,y~1,2~3,4~~a,b,c~5,6,7 @ --first-table @ x:number[1|3] y:number[2|4] @
          x,y,,a~1,2,,5~3,4,,7 @ --first-table @ x:number[1|3] y:number[2|4] @
          x,y~1,2~3,4~5,6~junk,"a @ --rows 2 @ x:number[1|3] y:number[2|4] @
          street~12 Main~14 High @ @ street:text[12 Main|14 High] @
          "x"~"a" 5~"b" 6 @ @ x:number[5|6] @ --row-names
          c,p~ZA,1~"NA",2~NA,3 @ @ c:text[ZA|NA|_] p:number[1|2|3] @ --text c
          c,p~ZA,1~NA,2 @ --text c @ c:text[ZA|NA] p:number[1|2] @ --na NA
          g,y~north,1~NORTH,2 @ @ g:text[north|NORTH] y:number[1|2] @ two levels
          g,y~north,1~north ,2 @ @ g:text[north|north] y:number[1|2] @ one level
          zip,y~02134,1~10001,2 @ @ zip:text[02134|10001] y:number[1|2] @ --numbers zip
          zip,y~02134,1~10001,2 @ --numbers zip @ zip:number[2134|10001] y:number[1|2] @
          id~9007199254740993~12 @ @ id:number[9007199254740993|12] @
          id~9007199254740993~9007199254740992 @ @ id:text[9007199254740993|9007199254740992] @ digits
          d~03.04.2024 @ --dates mdy @ d:date[2024-03-04] @
          f,r~A,10~B,20~Total,15 @ @ f:text[A|B|Total] r:number[10|20|15] @ was kept
          x,y~1.5,2~,~2,7 @ @ x:number[1.5|_|2] y:number[2|_|7] @ --empty-rows drop
          t,y~1,2~,~2,3~3,9 @ @ t:number[1|2|3] y:number[2|3|9] @ --empty-rows keep
          y~5%~7 @ @ y:number[0.05|7] @ mixes units
          x,y @ @ x:mixed[] y:mixed[] @ no rows
          [{"a":1,"d":"2024-01-02"},{"a":2.5}] @ @ a:number[1|2.5] d:date[2024-01-02|_] @
          {"a":1}~{"a":2} @ @ a:number[1|2] @
          """)
  void aFileGivesItsTableAndAWordOnAnyChange(
      String text, String options, String table, String warning) throws IOException {
    Result<?> result = call("data:read " + (options == null ? "" : options), text);
    assertThat(TableText.of(result.answer())).isEqualTo(table);
    if (warning == null) {
      assertThat(result.warnings()).isEmpty();
    } else {
      assertThat(result.warnings()).anyMatch(given -> given.contains(warning));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          1,<0.5,3~2,1.5,4~3,2.5,5~4,3,3 @ --header true or --header false
          x,y~1,2~3,4~~a,b~5,6~7,8 @ --first-table for the first, or --skip 4
          s,y~"5 inch,3~6,4~"7",5 @ line 2 has a quote
          {"X":[[1,2],[3,4,5]],"y":[1,2]} @ ragged
          {"y":[1],"y":[2]} @ Duplicate
          """)
  void whatHasTwoReadingsIsRefused(String text, String message) {
    assertThatThrownBy(() -> call("data:read", text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void cellsFarFromTheHeadCanStillSettleAColumn() throws IOException {
    String text = "v;x~" + "1.10;2~".repeat(300) + "word;2~".repeat(400);
    assertThat(((Table) call("data:read", text).answer()).column("v").label(0)).isEqualTo("1.10");
    text = "v;x~" + "1;2~".repeat(300) + "1.234;2~0,5;2";
    assertThat(((Table) call("data:read", text).answer()).column("v").numbers())
        .endsWith(1234, 0.5);
  }

  @Test
  void theSummaryShowsTheLayoutAndItsOptions() throws IOException {
    assertThat(TableText.of(call("data:summary", "Title~~a;b~x;0,5").tables().get("layout")))
        .isEqualTo(
            "part:text[encoding|delimiter|titles|header|rows|decimal mark|column a|column b]"
                + " value:text[UTF-8|;|left out: line 1|line 3|1|comma|text|number, with a decimal comma]"
                + " option:text[--encoding|--delimiter|--skip|--header, --skip|--rows, --first-table"
                + "|--decimal|--numbers, --na|--text, --decimal, --na]");
  }
}

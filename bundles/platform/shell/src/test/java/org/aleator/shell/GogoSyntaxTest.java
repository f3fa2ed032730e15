package org.aleator.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GogoSyntaxTest {
  @ParameterizedTest
  @ValueSource(strings = {"echo 9 >> $f", "echo 1 | cat > out.txt", "echo %(b**2) '%(a^2)'"})
  void aStatementReachesGogoWhole(String text) {
    assertThat(GogoStatement.split(text + "\necho next", Set.of()))
        .extracting(GogoStatement::text)
        .containsExactly(text, "echo next");
  }

  @ParameterizedTest
  @CsvSource({
    "s = %((b + 1)^2), write **",
    "each [1] { echo \"%(b^2)\" }, write **",
    "each [1..5] { echo $it }, (range 1 5)",
    "all = [1:5], (range 1 5)"
  })
  void whatGogoWouldMistakeIsRefusedWithTheRightForm(String text, String form) {
    assertThatThrownBy(() -> GogoStatement.split(text, Set.of())).hasMessageContaining(form);
  }

  @Test
  void aLineWithAnOpenQuoteHasWordsToComplete() {
    String line = "x = (bootstrap:ci --stat '1 + mean(da";
    LineParser.Words words = LineParser.words(line, line.length());
    assertThat(words.words()).containsExactly("x", "=", "bootstrap:ci", "--stat", "1 + mean(da");
    assertThat(words.wordIndex()).isEqualTo(4);
  }
}

package org.aleator.cli;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CmdLineTest {
  private static final String CMD =
      "cmd C:\\WINDOWS\\system32\\cmd.exe /c \"\"C:\\aleator 1\\bin\\aleator.cmd\" model:eval ";

  @ParameterizedTest
  @ValueSource(strings = {"--f x^2\"", "--f x>2\"", "--f x<=2\""})
  void aFormulaThatCmdChangedIsRefused(String rest) {
    assertThatThrownBy(() -> CmdLine.check(CMD + rest, List.of()))
        .hasMessageContaining("double quotes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--f \"x^2 > 1\"\"", "--f 1 > out.txt 2>&1\"", "--f 1 >>out.txt\""})
  void quotedFormulasAndRedirectionsPass(String rest) {
    assertThatCode(() -> CmdLine.check(CMD + rest, List.of("x^2 > 1"))).doesNotThrowAnyException();
  }
}

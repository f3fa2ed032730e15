package org.aleator.cli;

import java.util.List;
import java.util.regex.Pattern;
import org.aleator.api.InputException;

/** Refuses a formula that Windows' cmd has changed on its way here: x^2 would arrive as x2. */
final class CmdLine {
  private CmdLine() {}

  /**
   * Checks the arguments.
   *
   * @param line what cmd itself was started with, which holds the command if a program started it
   */
  static void check(String line, List<String> words) {
    String unquoted =
        Pattern.compile("(?is).* /c (?:.*?aleator\\.cmd|.*?aleator)\"? (.*)")
            .matcher(line)
            .results()
            .map(command -> command.group(1).replaceAll("\"[^\"]*\"", "_"))
            .findFirst()
            .orElse("");
    boolean changed = Pattern.compile("\\^|[^\\s>](?<!\\s[12])[<>]").matcher(unquoted).find();
    if (changed || words.stream().anyMatch(word -> word.startsWith("'"))) {
      throw new InputException(
          "cmd takes ^, < and > for its own, even inside single quotes. Put each formula in double quotes, or use aleator.ps1 from PowerShell.");
    }
  }
}

package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aleator.api.platform.Platform;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.Test;

/** docs/commands.md is what the declarations say. With -Drewrite it is written afresh. */
class ReferenceIT {
  @Test
  void theReferenceIsUpToDate() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
        # Command reference

        This page is generated from the declarations, as `./aleator COMMAND --help` is. Every command also takes the
        [common options](console.md), and one that reads a table takes [the reader's](files.md).
        """);
    try (Platform platform = Aleator.start()) {
      for (String command : platform.commands()) {
        String help =
            platform
                .help(command)
                .replaceFirst("\nEvery command also takes.*\n", "")
                .replaceFirst("\nTables also take.*\n", "");
        page.append("\n## ")
            .append(command)
            .append("\n\n```text\n")
            .append(help.substring(command.length() + 2))
            .append("```\n");
      }
    }
    Path file = Path.of("docs/commands.md");
    if (System.getProperty("rewrite") != null) {
      Files.writeString(file, page);
    }
    assertThat(file).as("See CONTRIBUTING.md for how to rewrite it").hasContent(page.toString());
  }
}

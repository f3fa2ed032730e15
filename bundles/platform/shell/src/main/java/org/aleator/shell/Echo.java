package org.aleator.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.service.command.CommandSession;

/** Gogo's {@code echo}, which by itself takes a negative number for an option that it lacks. */
public final class Echo {
  private final Posix gogo;

  Echo(Posix gogo) {
    this.gogo = gogo;
  }

  /** Gogo calls the method of this name with the command's name and then its words. */
  public void _main(CommandSession session, String[] words) {
    List<String> marked = new ArrayList<>(Arrays.asList(words));
    if (words.length > 1 && !"--help".equals(words[1])) {
      marked.add("-n".equals(words[1]) ? 2 : 1, "--");
    }
    gogo._main(session, marked.toArray(String[]::new));
  }
}

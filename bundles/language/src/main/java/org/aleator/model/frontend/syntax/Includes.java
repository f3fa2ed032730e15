package org.aleator.model.frontend.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;

/**
 * Reads a program, and puts the files that it includes in place. This is the one way in which a
 * program reaches a file, so a file must lie below the program's folder or one that the user names.
 */
public final class Includes {
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "(?m)^([^\\n\"/#]*)#include[ \\t]*(?:\"([^\"\\n]+)\"|<([^>\\n]+)>|([^\\s\"<]+))");

  private final List<Path> folders = new ArrayList<>();
  private final Deque<Path> open = new ArrayDeque<>();
  private final Run run;
  private int length;

  private Includes(Run run) {
    this.run = run;
  }

  /** The whole program, given its text or the name of its file. */
  public static SourceText read(String source, List<String> folders, Run run) {
    Includes reader = new Includes(run);
    folders.forEach(folder -> reader.folders.add(Path.of(folder)));
    if (source.contains("{") || source.startsWith("#include") || source.startsWith("//")) {
      return reader.expanded(new SourceText(source, "The program"));
    }
    SourceText own = reader.text(source);
    reader.folders.add(0, Objects.requireNonNullElse(Path.of(source).getParent(), Path.of(".")));
    return reader.expanded(own);
  }

  private SourceText text(String file) {
    try (InputStream in = run.open(file)) {
      byte[] bytes = in.readNBytes(4 * SourceText.MAX_LENGTH + 4);
      boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
      return new SourceText(
          new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8)
              .replace("\ufeff", "")
              .replace("\r\n", "\n")
              .replace('\r', '\n'),
          file);
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private SourceText expanded(SourceText source) {
    String text = source.text();
    if (!text.contains("#include")) {
      return source;
    }
    StringBuilder whole = new StringBuilder();
    int done = 0;
    for (Matcher found = DIRECTIVE.matcher(text); found.find(); ) {
      int at = found.end(1);
      if (text.lastIndexOf("/*", at) > text.lastIndexOf("*/", at)) {
        continue;
      }
      Path file =
          find(
              Stream.of(found.group(2), found.group(3), found.group(4))
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElseThrow(),
              source,
              at);
      open.push(file);
      String inner = expanded(text(file.toString())).text();
      open.pop();
      length += inner.length() + 1;
      if (length > 20 * SourceText.MAX_LENGTH) {
        throw source.error(at, "The included files are too long, or are included too often.");
      }
      int line = 1 + (int) text.substring(0, at).chars().filter(c -> c == '\n').count();
      whole
          .append(text, done, at)
          .append('\n')
          .append(SourceText.origin(file.toString(), 1))
          .append(inner)
          .append('\n')
          .append(SourceText.origin(source.name(), line));
      done = found.end();
    }
    return new SourceText(whole.append(text, done, text.length()).toString(), source.name());
  }

  private Path find(String name, SourceText source, int at) {
    for (Path folder : folders) {
      try {
        Path file = folder.resolve(name).normalize();
        if (!Files.isRegularFile(file)) {
          continue;
        } else if (open.contains(file)) {
          throw source.error(at, name + " includes itself.");
        }
        for (Path allowed : folders) {
          if (Files.isDirectory(allowed) && file.toRealPath().startsWith(allowed.toRealPath())) {
            return file;
          }
        }
      } catch (IOException | InvalidPathException e) {
        throw source.error(at, "Cannot include " + name + ": " + e.getMessage());
      }
    }
    throw source.error(
        at,
        "There is no file "
            + name
            + " below the program's folder. Name the folder that has it with --include.");
  }
}

package org.aleator.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aleator.api.InputException;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.Token;

/**
 * One top-level statement, ready for Gogo.
 *
 * <p>Gogo would turn {@code 007} into 7 and take {@code x*y} for a pattern of file names. So in the
 * platform's own commands, each plain word is put in quotes, and arrives as it was typed.
 *
 * @param text the statement, with those quotes
 * @param source the statement as it was written
 * @param line the line that it starts on
 * @param assigns whether it sets a variable
 * @param background whether it ends in {@code &}
 */
record GogoStatement(String text, String source, int line, boolean assigns, boolean background) {
  /** The statements of a text. */
  static List<GogoStatement> split(String text, Set<String> commands) {
    List<GogoStatement> statements = new ArrayList<>();
    List<Parser.Executable> parts = new Parser(text).program().tokens();
    int first = 0;
    int line = 1;
    int counted = 0;
    for (int i = 0; i < parts.size(); i++) {
      boolean background = is(parts, i + 1, "&");
      if (i == first && parts.get(i) instanceof Parser.Operator) {
        first++;
      } else if (background
          || !(parts.get(i) instanceof Parser.Operator
              || is(parts, i + 1, "&&")
              || is(parts, i + 1, "||"))) {
        Token start = parts.get(first);
        SortedMap<Integer, Token> plain = new TreeMap<>();
        parts.subList(first, i + 1).forEach(part -> findPlainWords(part, commands, plain));
        line += (int) text.substring(counted, start.start()).chars().filter(c -> c == '\n').count();
        counted = start.start();
        statements.add(
            new GogoStatement(
                quoted(text, start.start(), end(parts.get(i), text), plain),
                text.substring(start.start(), end(parts.get(i), text)),
                line,
                assigns(start),
                background));
        i += background ? 1 : 0;
        first = i + 1;
      }
    }
    return statements;
  }

  private static boolean is(List<Parser.Executable> parts, int index, String operator) {
    return index < parts.size()
        && parts.get(index) instanceof Parser.Operator
        && parts.get(index).toString().equals(operator);
  }

  private static int end(Token token, String text) {
    int end = token.start() + token.length();
    // Gogo leaves a statement's redirections out of its extent.
    if (token instanceof Parser.Statement statement) {
      for (Token redirection : statement.redirections()) {
        end = Math.max(end, end(redirection, text));
      }
      end = endOfHereDocument(statement, text, end);
    } else if (token instanceof Parser.Pipeline pipeline) {
      end = Math.max(end, end(pipeline.tokens().get(pipeline.tokens().size() - 1), text));
    }
    return Math.min(text.length(), end);
  }

  /** The line that closes a here-document comes after its text. */
  private static int endOfHereDocument(Parser.Statement statement, String text, int end) {
    List<Token> all = statement.redirections();
    if (all.size() < 2 || !all.get(all.size() - 2).toString().matches("<<-?")) {
      return end;
    }
    int next = text.indexOf('\n', end + 1);
    return next < 0 ? text.length() : next + 1;
  }

  private static boolean assigns(Token token) {
    return token instanceof Parser.Statement statement
        && statement.tokens().size() > 1
        && statement.tokens().get(1).toString().equals("=");
  }

  private static void findPlainWords(Token token, Set<String> commands, Map<Integer, Token> plain) {
    List<? extends Token> inner = List.of();
    if (token instanceof Parser.Statement statement) {
      inner = statement.tokens();
      GogoTraps.check(statement);
      int name = assigns(token) ? 2 : 0;
      if (name < inner.size() && commands.contains(inner.get(name).toString())) {
        if (!statement.redirections().isEmpty()) {
          throw new InputException(
              "Gogo would take the < or > for a redirection. Put a formula in single quotes; to save a result, use --out.");
        }
        inner.stream()
            .skip(name + 1L)
            .filter(GogoStatement::isPlain)
            .forEach(word -> plain.put(word.start(), word));
      }
    } else if (token instanceof Parser.Pipeline pipeline) {
      inner = pipeline.tokens();
    } else if (token instanceof Parser.Sequence sequence) {
      inner = sequence.program().tokens();
    } else if (token instanceof Parser.Closure closure) {
      inner = closure.program().tokens();
    } else if (token instanceof Parser.Array array && array.list() != null) {
      inner = array.list();
    } else if (token instanceof Parser.Array array) {
      inner = List.copyOf(array.map().values());
    } else {
      GogoTraps.checkArithmetic(token.toString());
    }
    inner.forEach(part -> findPlainWords(part, commands, plain));
  }

  private static boolean isPlain(Token word) {
    String text = word.toString();
    boolean literal =
        word instanceof Parser.Array
            ? text.matches("[^(){}]*")
            : !(word instanceof Parser.Executable || word instanceof Parser.Closure);
    return literal
        && !text.startsWith("%(")
        && !text.startsWith("~")
        && text.chars().noneMatch(c -> "$'\"\\".indexOf(c) >= 0);
  }

  private static String quoted(String text, int from, int to, SortedMap<Integer, Token> plain) {
    StringBuilder out = new StringBuilder();
    int at = from;
    for (Token word : plain.values()) {
      if (word.start() >= at) {
        String typed =
            word instanceof Parser.Array
                ? word.toString().replaceAll("(?<=[^\\s,\\[])\\s+(?=[^\\s,\\]])", ",")
                : word.toString();
        out.append(text, at, word.start()).append('\'').append(typed).append('\'');
        at = end(word, text);
      }
    }
    return out.append(text, at, to).toString();
  }
}

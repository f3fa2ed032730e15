package org.aleator.data.sql;

import java.util.regex.Pattern;
import org.aleator.api.InputException;

/**
 * Checks that a text is one query, for a clear message. What keeps a query from other files is the
 * {@link Database}'s own lock, which holds whatever passes here.
 */
final class SelectStatement {
  private static final Pattern QUOTED_OR_COMMENT =
      Pattern.compile(
          "'[^']*+'|\"[^\"]*+\"|--[^\\n]*+|/\\*.*?\\*/|(\\$\\w*\\$).*?\\1", Pattern.DOTALL);
  private static final Pattern START =
      Pattern.compile(
          "(?i)[\\s(]*(select|with|from|values|table|pivot|unpivot|describe|summarize)\\b");

  private SelectStatement() {}

  /** The query, without a semicolon at its end. */
  static String checked(String sql) {
    String bare =
        QUOTED_OR_COMMENT
            .matcher(sql)
            .replaceAll(
                part ->
                    ("-/".indexOf(part.group().charAt(0)) >= 0 ? " " : "_")
                        .repeat(part.group().length()));
    int end = bare.contains(";") ? bare.indexOf(';') : bare.length();
    if (!START.matcher(bare).lookingAt() || !bare.substring(end).replace(';', ' ').isBlank()) {
      throw new InputException(
          "--sql takes one query, which starts with SELECT, WITH, FROM, PIVOT or the like. To write its table to a file, add --out FILE.");
    }
    return sql.substring(0, end);
  }
}

package org.aleator.data.values;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Spells out the bare Inf and nan that R and Stan write in JSON, outside of quoted text. */
final class BareInfinities extends InputStream {
  private final PushbackInputStream in;
  private boolean quoted;
  private boolean escaped;
  private byte[] word = new byte[0];
  private int given;

  BareInfinities(InputStream in) {
    this.in = new PushbackInputStream(new BufferedInputStream(in));
  }

  @Override
  public int read() throws IOException {
    if (given < word.length) {
      return word[given++];
    }
    int c = in.read();
    if (quoted || !isLetter(c)) {
      quoted ^= c == '"' && !escaped;
      escaped = quoted && c == '\\' && !escaped;
      return c;
    }
    StringBuilder letters = new StringBuilder();
    for (; isLetter(c) && letters.length() < 16; c = in.read()) {
      letters.append((char) c);
    }
    if (c >= 0) {
      in.unread(c);
    }
    String spelt =
        switch (letters.toString().toLowerCase(Locale.ROOT)) {
          case "inf", "infinity" -> "Infinity";
          case "nan" -> "NaN";
          default -> letters.toString();
        };
    word = spelt.getBytes(StandardCharsets.US_ASCII);
    given = 1;
    return word[0];
  }

  @Override
  public int read(byte[] bytes, int from, int most) throws IOException {
    for (int count = 0; count < most; count++) {
      int c = read();
      if (c < 0) {
        return count == 0 ? -1 : count;
      }
      bytes[from + count] = (byte) c;
    }
    return most;
  }

  private static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}

package org.aleator.data.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.jspecify.annotations.Nullable;

/** Text whose lines are rows, cut into cells at a delimiter. */
final class DelimitedText implements CellSource {
  /** The bytes that a file's head is taken from. */
  private static final int SAMPLE = 1 << 18;

  /** Excel reads such a first line as the delimiter. */
  private static final Pattern HINT = Pattern.compile("\"?sep=(.)\"?[\r\n]");

  private final String file;
  private final ReadingOptions options;
  private final Run run;
  private final Optional<Charset> charset;
  private final byte[] sample;
  private final int skipped;
  private final Delimiter delimiter;
  private final List<Row> head;

  /** The text after the sample, until it has been read. */
  private @Nullable InputStream rest;

  private @Nullable String guessed;

  DelimitedText(String file, Decoding.Text text, ReadingOptions options, Run run)
      throws IOException {
    this.file = file;
    this.options = options;
    this.run = run;
    this.charset = text.charset();
    this.rest = text.bytes();
    this.sample = sample(text.bytes(), 8L + options.skip().orElse(0));
    Matcher hint = HINT.matcher(new String(sample, 0, Math.min(sample.length, 10), UTF_8));
    Optional<String> hinted = hint.lookingAt() ? Optional.of(hint.group(1)) : Optional.empty();
    this.skipped = Math.max(hinted.isPresent() ? 1 : 0, options.skip().orElse(0));
    this.delimiter =
        options
            .delimiter()
            .or(() -> hinted)
            .map(Delimiter::named)
            .orElseGet(
                () ->
                    Delimiter.settle(
                        mark ->
                            options.takesPart() ? HeaderSearch.firstTable(cut(mark)) : cut(mark)));
    this.guessed = null;
    this.head = cut(delimiter);
  }

  /** A very wide table needs a longer sample to show a few rows. */
  private static byte[] sample(InputStream in, long lines) throws IOException {
    byte[] sample = in.readNBytes(SAMPLE);
    boolean more = sample.length == SAMPLE;
    while (more
        && sample.length < RowBlocks.LONGEST_ROW
        && RowBlocks.lines(sample, sample.length) < lines) {
      byte[] next = in.readNBytes(sample.length);
      more = next.length == sample.length;
      sample = ByteBuffer.allocate(sample.length + next.length).put(sample).put(next).array();
    }
    return sample;
  }

  private List<Row> cut(Delimiter at) {
    Splitter splitter = new Splitter(sample, sample.length, at.mark(), 1);
    boolean whole = sample.length % SAMPLE != 0;
    List<Row> rows = new ArrayList<>();
    int taken = 0;
    while (taken < HEAD && splitter.advance() && (whole || !splitter.cutShort || rows.isEmpty())) {
      if (splitter.line > skipped) {
        Row row = splitter.row();
        boolean empty = row.filled() == 0;
        // One empty row says as much of the head as a run of them does.
        if (!empty || rows.isEmpty() || rows.get(rows.size() - 1).filled() > 0) {
          rows.add(row);
        }
        taken += empty || row.startsAsRemark() ? 0 : 1;
      }
    }
    guessed = splitter.guessed;
    return rows;
  }

  @Override
  public String name() {
    return file;
  }

  @Override
  public List<Row> head() {
    return head;
  }

  @Override
  public Optional<Delimiter> delimiter() {
    return Optional.of(delimiter);
  }

  @Override
  public List<Chunk> body(Header header, boolean[] verbatim) throws IOException {
    InputStream unread = rest;
    rest = null;
    if (unread != null) {
      return body(unread, header, verbatim);
    }
    try (InputStream raw = run.open(file)) {
      InputStream again = Decoding.open(file, Unpacking.of(file, raw), options.encoding()).bytes();
      if (!Arrays.equals(again.readNBytes(sample.length), sample)) {
        throw new InputException(file + " changed while it was being read.");
      }
      return body(again, header, verbatim);
    }
  }

  private List<Chunk> body(InputStream afterSample, Header header, boolean[] verbatim)
      throws IOException {
    Splitter splitter = new Splitter(sample, sample.length, delimiter.mark(), 1);
    boolean more = splitter.advance();
    while (more && splitter.line < header.firstLine()) {
      if (splitter.unclosed || splitter.runaway) {
        throw new InputException(
            file + " line " + splitter.line + " has a quote that is never closed.");
      }
      more = splitter.advance();
    }
    int start = Math.min(splitter.rowStart, sample.length);
    InputStream text =
        new SequenceInputStream(
            new ByteArrayInputStream(sample, start, sample.length - start),
            new FilterInputStream(afterSample) {
              @Override
              public void close() {}
            });
    List<Chunk> chunks =
        new RowBlocks(file, text, splitter.line, delimiter, header, verbatim)
            .parse(options.rows().map(Integer::longValue).orElse(Long.MAX_VALUE), run);
    for (Chunk chunk : chunks) {
      guessed = guessed == null ? chunk.guessed : guessed;
    }
    return chunks;
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        new Setting(
            "encoding",
            charset.map(Charset::name).orElse(guessed == null ? "UTF-8" : Decoding.FALLBACK),
            "--encoding"),
        new Setting("delimiter", delimiter.name(), "--delimiter"));
  }

  @Override
  public List<String> warnings() {
    return guessed == null
        ? List.of()
        : List.of(
            file
                + " is not UTF-8, and was read as Windows-1252, which gives "
                + Wording.quoted(guessed)
                + ". If that is wrong, give --encoding.");
  }
}

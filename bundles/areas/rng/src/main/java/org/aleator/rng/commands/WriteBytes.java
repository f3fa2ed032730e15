package org.aleator.rng.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.aleator.rng.streams.InterleavedBytes;
import org.osgi.service.component.annotations.Component;

/** Raw bytes, for outside batteries. */
@Component
@Command(
    name = "rng:stream",
    summary = "Write a generator's bits, for a battery such as dieharder",
    example = "--bytes 8 --seed 1 --out -")
public final class WriteBytes implements Operation<WriteBytes.Options> {
  public record Options(
      @Option("The generator") Named<Generator> method,
      @Option("The file, or - for standard output") String out,
      @Option(
              value =
                  "How many bytes; without it, standard output is written until its reader stops",
              min = 1)
          Optional<Long> bytes,
      @Option(
              value = "Interleave this many sibling streams, a 64-bit word from each in turn",
              byDefault = "1",
              min = 1,
              max = 4096)
          int streams) {}

  record Answer(long bytes, String file) {}

  @Override
  public Answer run(Options options, Run run) {
    Generator generator = options.method().algorithm();
    int count = options.streams();
    if (count > 1 && !generator.splits()) {
      throw new InputException(
          options.method().name() + " cannot split, so it has only one stream.");
    }
    if (options.bytes().isEmpty() && !options.out().equals("-")) {
      throw new InputException("Give --bytes, or the file would fill the disk.");
    }
    List<RandomStream> streams =
        count == 1
            ? List.of(generator.stream(run.seed()))
            : IntStream.range(0, count)
                .mapToObj(block -> generator.stream(run.seed(), 0, block))
                .toList();
    long total = options.bytes().orElse(Long.MAX_VALUE);
    run.write(options.out(), out -> InterleavedBytes.write(streams, total, out, run));
    return new Answer(total, options.out());
  }
}

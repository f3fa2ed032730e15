package org.aleator.mcmc.sampling;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.CancelledException;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Sampler;
import org.aleator.api.mcmc.SamplingProblem;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.mcmc.diagnostics.ConvergenceWarnings;
import org.osgi.service.component.annotations.Component;

/** Independent chains, side by side. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "chains",
    summary = "Independent chains in parallel, with rank-normalised diagnostics",
    literature = "Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021)")
public final class ParallelChains implements Sampler {
  @Override
  public Posterior sample(SamplingProblem problem, Run run) {
    // A block's result is the count of its evaluations and then its rows. A row's layout depends on
    // the kernel, so a driver that runs no chain itself learns it from one that never steps.
    List<String> names = run.nested(own -> new ChainRunner(problem, own).names(), warning -> {});
    if (names.size() * ((long) problem.draws() + ChainRunner.warmUpRows(problem))
        >= Integer.MAX_VALUE - 8) {
      throw new InputException(
          problem.draws()
              + " draws of "
              + names.size()
              + " quantities are too many to keep. Ask for fewer, with --thin.");
    }
    int skipped = ChainRunner.warmUpRows(problem);
    int first = 1 + skipped * names.size();
    AtomicReferenceArray<double[]> parts = new AtomicReferenceArray<>(problem.chains());
    AtomicLong transitions = new AtomicLong();
    double planned =
        problem.chains() * (problem.warmup() + (double) problem.draws() * problem.thin());
    Run.Block<double[]> chain =
        (index, own) -> {
          ChainRunner runner = new ChainRunner(problem, own);
          try {
            runner.run(
                (int) index + 1, done -> run.progress(transitions.addAndGet(done) / planned));
          } finally {
            parts.set((int) index, runner.result());
          }
          return parts.get((int) index);
        };
    AtomicInteger merged = new AtomicInteger();
    Optional<Verdict> stopped = Optional.empty();
    try {
      if (problem.file().isPresent()) {
        run.blocks(problem.chains(), chain, part -> {});
      } else {
        run.replicate(problem.chains(), chain, part -> parts.set(merged.getAndIncrement(), part));
      }
    } catch (CancelledException e) {
      stopped = Optional.of(new Verdict(Status.CANCELLED, String.valueOf(e.getMessage())));
      if (IntStream.range(0, parts.length())
          .mapToObj(parts::get)
          .noneMatch(part -> part != null && part.length > first)) {
        throw e;
      }
    }
    problem.file().ifPresent(file -> StaleChains.clear(file, problem.chains(), run));
    List<double[]> kept =
        IntStream.range(0, parts.length())
            .mapToObj(parts::get)
            .filter(part -> part != null && part.length > first)
            .toList();
    if (stopped.isPresent()) {
      run.note("draws", kept.stream().map(part -> (part.length - first) / names.size()).toList());
    }
    long evaluations = kept.stream().mapToLong(part -> (long) part[0]).sum();
    Set<String> parameters =
        Set.copyOf(problem.target().quantities().subList(0, problem.target().parameterCount()));
    return new ConvergenceWarnings(draws(names, kept, skipped, Integer.MAX_VALUE), run)
        .posterior(
            Optional.of(evaluations),
            parameters,
            stopped,
            skipped > 0 ? Optional.of(draws(names, kept, 0, skipped)) : Optional.empty());
  }

  /** The rows of each chain from one place up to another, or to its end. */
  private static Draws draws(List<String> names, List<double[]> parts, int from, int to) {
    int width = names.size();
    double[][][] values = new double[width][parts.size()][];
    for (int c = 0; c < parts.size(); c++) {
      double[] part = parts.get(c);
      for (int j = 0; j < width; j++) {
        double[] column = new double[Math.min(to, (part.length - 1) / width) - from];
        for (int i = 0; i < column.length; i++) {
          column[i] = part[1 + (from + i) * width + j];
        }
        values[j][c] = column;
      }
    }
    return new Draws(names, values);
  }

  @Override
  public Posterior summarize(Draws draws, Run run) {
    return new ConvergenceWarnings(draws, run)
        .posterior(Optional.empty(), Set.of(), Optional.empty(), Optional.empty());
  }
}

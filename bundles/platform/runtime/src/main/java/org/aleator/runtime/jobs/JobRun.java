package org.aleator.runtime.jobs;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Block;
import org.aleator.api.result.Result;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.aleator.runtime.options.Binder;
import org.aleator.runtime.options.OptionCheck;
import org.aleator.runtime.options.PartChoice;
import org.aleator.runtime.options.Words;
import org.aleator.runtime.registry.Provider;
import org.jspecify.annotations.Nullable;

/**
 * A run of a job. Its path is its place in the job: for each parallel step above it, the number of
 * that step within its parent and then its own index. The path and the seed fix its stream.
 */
public final class JobRun implements Run, OptionCheck.Deferred {
  private static final int MOST_WARNINGS = 50;

  private final Job job;
  private final long[] path;
  private final boolean top;
  private final @Nullable JobRun parent;
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable RandomStream stream;
  private BiConsumer<String, String> onChoice = (option, algorithm) -> {};
  private long steps;

  /** The classes that were at work when this run's parallel step began, if that can matter. */
  private Set<Class<?>> callers = Set.of();

  JobRun(Job job, long[] path, boolean top, @Nullable JobRun parent) {
    this.job = job;
    this.path = path;
    this.top = top;
    this.parent = parent;
  }

  /** The run behind the interface, for the runtime's own commands. */
  public static JobRun of(Run run) {
    return (JobRun) run;
  }

  /** The job. */
  public Job job() {
    return job;
  }

  /** The warnings so far. */
  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A run in this one's place, which draws the same numbers and has warnings of its own. */
  JobRun twin() {
    return new JobRun(job, path, false, parent);
  }

  private JobRun child(long step, long index) {
    long[] longer = Arrays.copyOf(path, path.length + 2);
    longer[path.length] = step;
    longer[path.length + 1] = index;
    JobRun child = new JobRun(job, longer, false, this);
    child.callers = callers;
    return child;
  }

  @Override
  public <K> K use(Class<K> kind, Arguments options) {
    Kind declared = Provider.kindOf(kind);
    String name = job.leases().inForce(declared);
    if (name.isEmpty()) {
      throw new InputException(
          "No "
              + declared.name()
              + " is the default, so one must be named."
              + InputException.hint("", names(kind)));
    }
    Provider provider = provider(declared.name(), name);
    if (!options.names().isEmpty()) {
      new OptionCheck(job.leases()).checkAmongKind(provider, options);
    }
    return configured(kind, provider, options);
  }

  @Override
  public <K> K use(Class<K> kind, String name, Arguments options) {
    Provider provider = provider(Provider.kindOf(kind).name(), name);
    if (!options.names().isEmpty()) {
      new OptionCheck(job.leases()).check(provider, options);
    }
    return configured(kind, provider, options);
  }

  private Provider provider(String kind, String name) {
    Provider serving = job.leases().use(kind, name);
    List<Provider> hidden = job.leases().registry().hiddenBy(serving);
    return hidden.isEmpty() ? serving : Decorators.beneath(serving, hidden, callers, job.leases());
  }

  private <K> K configured(Class<K> kind, Provider provider, Arguments options) {
    Object algorithm = new Binder(options, job.leases(), this).configure(provider);
    return kind.cast(
        job.command().isEmpty() ? VerdictWatch.over(algorithm, provider, this) : algorithm);
  }

  private boolean holdsDecorator() {
    for (Provider held : job.leases().held()) {
      if (!job.leases().registry().hiddenBy(held).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<String> names(Class<?> kind) {
    return job.leases().registry().names(Provider.kindOf(kind).name());
  }

  @Override
  public boolean has(Class<?> kind, String name) {
    return job.leases().has(Provider.kindOf(kind).name(), name);
  }

  @Override
  public Result<?> call(String command, Arguments arguments) {
    List<String> part = new ArrayList<>(0);
    Result<?> result =
        Answer.result(
            job.attempt(
                child(steps++, 0),
                run -> {
                  CommandCall call = new CommandCall(command, arguments, run);
                  call.outputPart().ifPresent(part::add);
                  return call.answer(List.of());
                }));
    checkpoint();
    return part.isEmpty() ? result : PartChoice.narrowed(result, part.get(0));
  }

  @Override
  public Result<?> call(List<?> words, Arguments more) {
    if (words.isEmpty()) {
      throw new InputException("The command is empty.");
    }
    Arguments arguments = Words.parse(words.subList(1, words.size()));
    for (String name : more.names()) {
      for (Object value : more.get(name)) {
        arguments = arguments.and(name, value);
      }
    }
    return call(words.get(0).toString(), arguments);
  }

  @Override
  public long seed() {
    return job.seed();
  }

  @Override
  public RandomStream stream() {
    if (stream == null) {
      Generator generator = use(Generator.class);
      stream =
          generator.splits() || parent == null
              ? generator.stream(job.seed(), path.clone())
              : parent.stream();
    }
    return stream;
  }

  /**
   * Whether blocks have streams of their own. The default generator is not started just to be
   * asked.
   */
  private boolean splits() {
    String chosen = job.leases().choices().get("rng");
    return chosen == null || ((Generator) job.leases().inspect("rng", chosen).instance()).splits();
  }

  @Override
  public void parallel(int count, IntConsumer task) {
    job.workers()
        .run(
            0,
            count,
            index -> {
              checkpoint();
              task.accept((int) index);
              return task;
            },
            null);
  }

  @Override
  public <P> void blocks(long count, Block<P> block, Consumer<? super P> merge) {
    runBlocks(steps++, 0, count, block, merge);
  }

  @Override
  public void replicate(long count, Block<double[]> block, Consumer<double[]> merge) {
    long step = steps++;
    (top && splits() ? job.replication() : Replication.LOCAL).run(this, step, count, block, merge);
  }

  <P> void runBlocks(long step, long from, long to, Block<P> block, Consumer<? super P> merge) {
    Set<Class<?>> running = holdsDecorator() ? Decorators.running(callers) : callers;
    LongFunction<Part<P>> task =
        index -> {
          checkpoint();
          JobRun run = child(step, index);
          run.callers = running;
          return new Part<>(index, block.run(index, run), run.warnings());
        };
    Consumer<Part<P>> inOrder =
        part -> {
          part.warnings().forEach(this::warn);
          merge.accept(part.value());
          progress((part.index() + 1.0 - from) / (to - from));
        };
    if (splits()) {
      job.workers().run(from, to, task, inOrder);
    } else {
      LongStream.range(from, to).mapToObj(task).forEachOrdered(inOrder);
    }
  }

  @Override
  public void checkpoint() {
    job.checkpoint();
  }

  @Override
  public void progress(double fraction) {
    if (top) {
      job.report(fraction);
    }
  }

  @Override
  public synchronized void warn(String message) {
    if (!warnings.contains(message)) {
      warnings.add(
          warnings.size() < MOST_WARNINGS ? message : "There were more warnings than these.");
    }
  }

  @Override
  public <T> T nested(Function<Run, T> step, Consumer<String> heard) {
    JobRun inner = child(steps++, 0);
    try {
      return step.apply(inner);
    } finally {
      inner.warnings().forEach(heard);
    }
  }

  @Override
  public void note(String name, Object value) {
    job.note(name, value);
  }

  @Override
  public InputStream open(String file) {
    return job.files().open(file);
  }

  @Override
  public void write(String file, Content content) {
    job.files().write(file, content);
  }

  void onChoice(BiConsumer<String, String> check) {
    onChoice = check;
  }

  @Override
  public void chose(String option, String algorithm) {
    onChoice.accept(option, algorithm);
  }

  private record Part<P>(long index, P value, List<String> warnings) {}
}

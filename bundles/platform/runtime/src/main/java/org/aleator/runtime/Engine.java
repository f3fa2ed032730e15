package org.aleator.runtime;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.aleator.api.Arguments;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Run;
import org.aleator.api.platform.Cluster;
import org.aleator.api.platform.Description;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Result;
import org.aleator.internal.FigureOptions;
import org.aleator.internal.Shipment;
import org.aleator.runtime.catalog.AlgoCatalog;
import org.aleator.runtime.catalog.AlgoDescribe;
import org.aleator.runtime.catalog.AlgoList;
import org.aleator.runtime.catalog.AlgoUse;
import org.aleator.runtime.catalog.FeatureList;
import org.aleator.runtime.catalog.Help;
import org.aleator.runtime.checks.AlgoCheck;
import org.aleator.runtime.control.JobCancel;
import org.aleator.runtime.control.JobList;
import org.aleator.runtime.control.JobReplay;
import org.aleator.runtime.jobs.Answer;
import org.aleator.runtime.jobs.Cargo;
import org.aleator.runtime.jobs.CommandCall;
import org.aleator.runtime.jobs.Delivery;
import org.aleator.runtime.jobs.Job;
import org.aleator.runtime.jobs.JobRun;
import org.aleator.runtime.jobs.Jobs;
import org.aleator.runtime.jobs.Replication;
import org.aleator.runtime.options.Binder;
import org.aleator.runtime.options.Common;
import org.aleator.runtime.options.Describer;
import org.aleator.runtime.options.PartChoice;
import org.aleator.runtime.options.Words;
import org.aleator.runtime.registry.Provider;
import org.aleator.runtime.registry.ProviderSource;
import org.aleator.runtime.registry.Registry;
import org.aleator.runtime.scaffold.PluginNew;

/** The platform, apart from OSGi: it works on whatever is put in its registry. */
public final class Engine implements Platform {
  private final Registry registry;
  private final Jobs jobs;
  private final ProviderSource own;
  private Function<Consumer<String>, Registration> deployFolder = messages -> () -> {};

  /** An engine with the runtime's own commands, which carry this version. */
  public Engine(Registry registry, String version) {
    this.registry = registry;
    this.jobs = new Jobs(registry);
    this.own = new ProviderSource("org.aleator.runtime", version, ProviderSource.BUILT_IN);
    offer(
        new AlgoCatalog(),
        new AlgoList(),
        new AlgoDescribe(),
        new AlgoUse(),
        new AlgoCheck(this),
        new FeatureList(),
        new PluginNew(version),
        new JobList(jobs),
        new JobCancel(jobs),
        new JobReplay(this));
  }

  /** Adds commands of the runtime's own. */
  public void offer(Operation<?>... commands) {
    for (Operation<?> command : commands) {
      String name = command.getClass().getAnnotation(Command.class).name();
      registry.replace(List.of(), List.of(new Provider(Operation.class, name, own, () -> command)));
    }
  }

  /** Sets what every job has unless it says otherwise, by the options that every command has. */
  public void defaults(Arguments options) {
    try (Job job = jobs.startPlain()) {
      jobs.defaults(
          new Binder(options, job.leases(), job.root())
              .bind(Common.class)
              .over(Settings.defaults()));
    }
  }

  /** Says how the deploy folder is watched. */
  public void deployWith(Function<Consumer<String>, Registration> watcher) {
    deployFolder = watcher;
  }

  @Override
  public <A> Result<A> run(Settings settings, Function<Run, A> work) {
    try (Job job = jobs.start("", settings)) {
      return job.attempt(job.root(), work);
    }
  }

  @Override
  public Lease open(Settings settings) {
    Job job = jobs.start("", settings);
    JobRun root = job.root();
    return new Lease() {
      @Override
      public Run run() {
        return root;
      }

      @Override
      public List<String> warnings() {
        return root.warnings();
      }

      @Override
      public void close() {
        job.close();
      }
    };
  }

  @Override
  public Result<?> call(Settings settings, List<?> words) {
    if (words.isEmpty()) {
      throw new InputException("Name a command. To see them all, ask for help.");
    }
    return call(settings, words.get(0).toString(), Words.parse(words.subList(1, words.size())));
  }

  @Override
  public Result<?> call(Settings settings, String command, Arguments arguments) {
    Common common =
        inspecting(job -> new Binder(arguments, job.leases(), job.root()).bind(Common.class));
    try (Job job = jobs.start(command, common.over(settings))) {
      JobRun root = job.root();
      Delivery delivery = new Delivery(root);
      Result<Answer> attempt =
          job.attempt(
              root,
              run -> {
                CommandCall call = new CommandCall(command, arguments, run);
                job.describe(call.arguments());
                if (common.cluster().isPresent() || settings.cluster().isPresent()) {
                  job.files().keepContents();
                }
                common.out().filter(file -> !call.writes(file)).ifPresent(delivery::out);
                common.plot().ifPresent(delivery::plot);
                call.outputPart().ifPresent(delivery::part);
                common
                    .cluster()
                    .<Supplier<Cluster>>map(
                        url -> () -> run.use(Cluster.Connector.class).connect(url, run))
                    .or(() -> settings.cluster().map(cluster -> () -> cluster))
                    .ifPresent(job::runOn);
                return call.answer(Common.NAMES).detached(job.leases());
              });
      return delivery.deliver(Answer.result(attempt));
    }
  }

  @Override
  public Result<?> write(Result<?> result, List<?> words) {
    Arguments options = Words.parse(words);
    return inspecting(
        job -> {
          Delivery delivery = new Delivery(job.root());
          Arguments figure = Arguments.none();
          for (String name : options.names()) {
            List<Object> values = options.get(name);
            if (FigureOptions.NAMES.contains(name)) {
              figure = figure.and(name, values.get(values.size() - 1));
              continue;
            }
            if (values.size() > 1 || !(values.get(0) instanceof String value)) {
              throw new InputException("Give each of --out, --plot and --part one value at most.");
            }
            switch (name) {
              case "out" -> delivery.out(value);
              case "plot" -> delivery.plot(value);
              case PartChoice.OPTION -> delivery.part(value);
              default ->
                  throw new InputException(
                      "A result that is already held takes only --out, --plot, --part and the options of a figure.");
            }
          }
          delivery.figure(figure);
          Result<?> written = delivery.deliver(result);
          if (!delivery.failures().isEmpty()) {
            throw new InputException(String.join(" ", delivery.failures()));
          }
          return written;
        });
  }

  @Override
  public List<Cluster.Part> runBlocks(Cluster.Blocks range) {
    Shipment blocks = (Shipment) range;
    Settings settings = Settings.seeded(blocks.seed()).threads(1);
    for (Map.Entry<String, String> choice : blocks.choices().entrySet()) {
      settings = settings.with(choice.getKey(), choice.getValue());
    }
    try (Job job = jobs.start(blocks.command(), settings)) {
      job.serve(blocks);
      Arguments arguments = Cargo.unpacked(blocks.arguments()).without("out");
      Result<?> result =
          job.attempt(
              job.root(),
              run -> new CommandCall(blocks.command(), arguments, run).answer(Common.NAMES));
      throw new IllegalStateException(
          blocks.command() + " ended before its blocks: " + String.join(" ", result.warnings()));
    } catch (Replication.Done done) {
      return done.parts();
    }
  }

  @Override
  public List<String> commands() {
    return registry.names("command");
  }

  @Override
  public Description describe(String command) {
    return inspecting(job -> new Describer(job.leases()).command(command));
  }

  @Override
  public String help(String topic) {
    return inspecting(job -> new Help(job.leases()).on(topic));
  }

  private <T> T inspecting(Function<Job, T> look) {
    try (Job job = jobs.start("", Settings.defaults())) {
      return look.apply(job);
    }
  }

  @Override
  public <K> Registration register(Class<K> kind, String name, K algorithm) {
    Object checked = Objects.requireNonNull(kind.cast(algorithm));
    List<Provider> provider =
        List.of(new Provider(kind, name, ProviderSource.host(), () -> checked));
    registry.replace(List.of(), provider);
    return () -> registry.replace(provider, List.of());
  }

  @Override
  public Registration watchDeployFolder(Consumer<String> messages) {
    return deployFolder.apply(messages);
  }

  @Override
  public void close() {
    registry.supplier().shutDown();
  }

  /** Cancels the jobs and ends their threads, when the runtime's bundle stops. */
  public void stop() {
    jobs.close();
  }
}

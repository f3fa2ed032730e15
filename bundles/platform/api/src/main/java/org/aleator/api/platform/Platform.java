package org.aleator.api.platform;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.facade.Facade;
import org.aleator.api.result.Result;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A running Aleator. Any number of threads may use it at once. Its areas, such as {@link
 * #regression}, are the short way to the usual jobs.
 */
@ProviderType
public interface Platform extends Facade, AutoCloseable {
  /** Does typed work as one job, with a seed picked at random. */
  default <A> Result<A> run(Function<Run, A> work) {
    return run(Settings.defaults(), work);
  }

  @Override
  <A> Result<A> run(Settings settings, Function<Run, A> work);

  /** Opens a job that lasts until it is closed, for a live object such as an online filter. */
  Lease open(Settings settings);

  /** Runs a command. The common options, such as {@code seed}, may be among the arguments. */
  default Result<?> call(String command, Arguments arguments) {
    return call(Settings.defaults(), command, arguments);
  }

  @Override
  Result<?> call(Settings settings, String command, Arguments arguments);

  /** Runs a command given as the words of a command line, its name first. Values may be objects. */
  Result<?> call(Settings settings, List<?> words);

  /**
   * Writes a result that is already held, as the words say: {@code --out FILE}, {@code --plot FILE}
   * and {@code --part NAME}.
   *
   * @return the result, or the part of it that was picked
   * @throws InputException if it cannot be written
   */
  Result<?> write(Result<?> result, List<?> words);

  /** Runs blocks that a {@link Cluster} was given, and returns their results in order. */
  List<Cluster.Part> runBlocks(Cluster.Blocks blocks);

  /** The names of the commands, sorted. */
  List<String> commands();

  /** A command and all its options, those of its algorithms too. */
  Description describe(String command);

  /**
   * Help on a command, on an area such as {@code bootstrap}, or on the whole for the empty word.
   */
  String help(String topic);

  /**
   * Offers an object of the host's as an algorithm, ahead of any other of that name. Its {@link
   * org.aleator.api.Algorithm} annotation, if it has one, supplies the help.
   */
  <K> Registration register(Class<K> kind, String name, K algorithm);

  /** Installs or updates the plugin in the jar. */
  default void install(Path jar) {
    call("plugin:install", Arguments.of("file", jar.toString())).answer();
  }

  /** Installs what is dropped into the home's {@code deploy} folder from now on, and says so. */
  Registration watchDeployFolder(Consumer<String> messages);

  /**
   * Cancels what is running, and frees the platform's threads and temporary files. In a container
   * such as Karaf it does nothing: the platform stops with its bundles.
   */
  @Override
  void close();

  /** Something offered to the platform, which closing withdraws. */
  @ProviderType
  interface Registration extends AutoCloseable {
    @Override
    void close();
  }

  /** An open job. It keeps the version of each algorithm that it uses until it is closed. */
  @ProviderType
  interface Lease extends AutoCloseable {
    /** The job's run, for one thread at a time. */
    Run run();

    /** The warnings so far. */
    List<String> warnings();

    @Override
    void close();
  }
}

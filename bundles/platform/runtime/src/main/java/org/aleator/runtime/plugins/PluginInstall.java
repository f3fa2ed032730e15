package org.aleator.runtime.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.runtime.jobs.JobRun;

/** Installs or updates a plugin. */
@Command(
    name = "plugin:install",
    summary = "Install or update a plugin; it runs with all your rights",
    example = "my-generator/target/my-generator-1.0.0.jar")
public record PluginInstall(Plugins plugins) implements Operation<PluginInstall.Options> {
  public record Options(
      @Option(
              value = "The plugin's jar, or its address as mvn:GROUP/ARTIFACT/VERSION",
              positional = true)
          String file) {}

  @Override
  public PluginList.Row run(Options options, Run run) {
    List<byte[]> jars =
        options.file().startsWith("mvn:")
            ? JobRun.of(run).job().leases().registry().supplier().fetch(options.file())
            : List.of(read(options.file(), run));
    List<PluginJar> libraries =
        jars.stream().skip(1).flatMap(jar -> PluginJar.ifBundle(jar).stream()).toList();
    return PluginList.Row.of(
        plugins.install(PluginJar.of(options.file(), jars.get(0)), libraries), run);
  }

  private static byte[] read(String file, Run run) {
    try (InputStream in = run.open(file)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }
}

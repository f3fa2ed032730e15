package org.aleator.runtime.plugins;

import java.io.IOException;
import java.io.InputStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;

/** Installs or updates a plugin. */
@Command(
    name = "plugin:install",
    summary = "Install or update a plugin; it runs with all your rights",
    example = "my-generator/target/my-generator-1.0.0.jar")
public record PluginInstall(Plugins plugins) implements Operation<PluginInstall.Options> {
  public record Options(@Option(value = "The plugin's jar", positional = true) String file) {}

  @Override
  public PluginList.Row run(Options options, Run run) {
    byte[] bytes;
    try (InputStream in = run.open(options.file())) {
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw new InputException("Cannot read " + options.file() + ": " + e.getMessage(), e);
    }
    return PluginList.Row.of(plugins.install(PluginJar.of(options.file(), bytes)), run);
  }
}

package org.aleator.runtime.plugins;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;

/** Removes a plugin. */
@Command(
    name = "plugin:remove",
    summary = "Remove a plugin; jobs that are using it finish first",
    example = "my-generator")
public record PluginRemove(Plugins plugins) implements Operation<PluginRemove.Options> {
  public record Options(
      @Option(value = "The plugin, as plugin:list names it", positional = true) String plugin) {}

  record Removed(String removed) {}

  @Override
  public Removed run(Options options, Run run) {
    plugins.remove(options.plugin());
    return new Removed(options.plugin());
  }
}

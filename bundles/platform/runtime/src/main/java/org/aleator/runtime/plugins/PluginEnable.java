package org.aleator.runtime.plugins;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Run;

/** Puts a disabled plugin back in service. */
@Command(
    name = "plugin:enable",
    summary = "Put a disabled plugin back in service",
    example = "my-generator")
public record PluginEnable(Plugins plugins) implements Operation<PluginRemove.Options> {
  @Override
  public PluginList.Row run(PluginRemove.Options options, Run run) {
    return PluginList.Row.of(plugins.enable(options.plugin()), run);
  }
}

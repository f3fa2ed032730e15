package org.aleator.runtime.plugins;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Run;

/** Takes a plugin out of service. */
@Command(
    name = "plugin:disable",
    summary = "Take a plugin out of service, and keep it installed",
    example = "my-generator")
public record PluginDisable(Plugins plugins) implements Operation<PluginRemove.Options> {
  record Disabled(String disabled) {}

  @Override
  public Disabled run(PluginRemove.Options options, Run run) {
    plugins.disable(options.plugin());
    return new Disabled(options.plugin());
  }
}

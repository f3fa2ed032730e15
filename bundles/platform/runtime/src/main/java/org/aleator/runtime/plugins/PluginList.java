package org.aleator.runtime.plugins;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Run;
import org.aleator.runtime.jobs.JobRun;
import org.aleator.runtime.registry.Provider;
import org.aleator.runtime.registry.Registry;
import org.osgi.framework.Bundle;

/** Lists the plugins. */
@Command(name = "plugin:list", summary = "List the plugins and what each offers", parts = "plugins")
public record PluginList(Plugins plugins) implements Operation<PluginList.Options> {
  /** It has none. */
  public record Options() {}

  record Row(String plugin, String version, String offers, String state) {
    /** Warns of each name that another bundle serves. */
    static Row of(Plugins.Plugin plugin, Run run) {
      Registry registry = JobRun.of(run).job().leases().registry();
      for (Provider offered : plugin.source().providers()) {
        registry
            .find(offered.kind(), offered.name())
            .map(Provider::source)
            .filter(source -> !source.bundle().equals(plugin.source().bundle()))
            .ifPresent(
                source ->
                    run.warn(
                        "The "
                            + offered.kind()
                            + " "
                            + offered.name()
                            + " of "
                            + plugin.source().bundle()
                            + " is not used, since "
                            + source.bundle()
                            + " had that name first."));
      }
      return new Row(
          plugin.source().bundle(),
          plugin.source().version(),
          plugin.source().providers().stream()
              .map(offered -> offered.kind() + " " + offered.name())
              .sorted()
              .collect(Collectors.joining(", ")),
          plugin.bundle().getState() == Bundle.ACTIVE ? "active" : "stopped");
    }
  }

  record Installed(List<Row> plugins) {}

  @Override
  public Installed run(Options options, Run run) {
    plugins
        .broken()
        .forEach(
            (name, fault) ->
                run.warn(
                    "The plugin " + name + " did not start: " + fault + ". Update or remove it."));
    return new Installed(
        Stream.concat(
                plugins.serving().stream().map(plugin -> Row.of(plugin, run)),
                plugins.disabled().stream()
                    .map(jar -> new Row(jar.name(), jar.version(), "", "disabled")))
            .toList());
  }
}

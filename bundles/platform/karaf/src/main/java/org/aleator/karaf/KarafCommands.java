package org.aleator.karaf;

import java.util.HashMap;
import java.util.Map;
import org.aleator.api.Algorithm;
import org.aleator.api.Operation;
import org.aleator.api.platform.Platform;
import org.apache.karaf.shell.api.console.Registry;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Keeps Karaf's registry in step with the platform's commands. */
@Component(immediate = true)
public final class KarafCommands {
  private static final String NAME = Algorithm.PREFIX_ + "name";

  private final Platform platform;
  private final Registry registry;
  private final Map<ServiceReference<?>, String> services = new HashMap<>();
  private final Map<String, KarafCommand> offered = new HashMap<>();

  /** Offers the commands of the moment, among them the runtime's own, which are not services. */
  @Activate
  public KarafCommands(@Reference Platform platform, @Reference SessionFactory sessions) {
    this.platform = platform;
    this.registry = sessions.getRegistry();
    platform.commands().forEach(this::offer);
  }

  @Reference(
      service = Operation.class,
      target = "(" + NAME + "=*)",
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC)
  synchronized void addCommand(ServiceReference<Operation<?>> service) {
    String name = service.getProperty(NAME).toString();
    services.put(service, name);
    offer(name);
  }

  /** In a swap two services have one name, which stays until the last of them goes. */
  synchronized void removeCommand(ServiceReference<Operation<?>> service) {
    String name = services.remove(service);
    if (!services.containsValue(name) && offered.containsKey(name)) {
      registry.unregister(offered.remove(name));
    }
  }

  private void offer(String name) {
    KarafCommand command = new KarafCommand(platform, name);
    if (offered.putIfAbsent(name, command) == null) {
      registry.register(command);
    }
  }

  @Deactivate
  synchronized void withdraw() {
    offered.values().forEach(registry::unregister);
    offered.clear();
  }
}

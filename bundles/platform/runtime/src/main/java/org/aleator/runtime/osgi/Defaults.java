package org.aleator.runtime.osgi;

import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.runtime.Engine;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationException;
import org.osgi.service.cm.ManagedService;

/**
 * The defaults of every job: from the framework's properties, such as {@code aleator.threads}, and
 * over those from Configuration Admin where a container has it.
 */
final class Defaults {
  private static final String PID = "org.aleator";
  private static final List<String> NAMES = List.of("threads", "timeout", "seed", "with");

  private final Engine engine;
  private final Arguments base;

  Defaults(BundleContext context, Engine engine) {
    Arguments given = Arguments.none();
    for (String name : NAMES) {
      String value = context.getProperty("aleator." + name);
      given = value == null ? given : given.with(name, value);
    }
    this.engine = engine;
    this.base = given;
    if (!given.names().isEmpty()) {
      engine.defaults(given);
    }
  }

  /** A factory leaves Configuration Admin's package unloaded until that service asks. */
  void followConfiguration(BundleContext context) {
    context.registerService(
        "org.osgi.service.cm.ManagedService",
        new ServiceFactory<Object>() {
          @Override
          public Object getService(Bundle admin, ServiceRegistration<Object> registration) {
            return new Listener();
          }

          @Override
          public void ungetService(
              Bundle admin, ServiceRegistration<Object> registration, Object service) {}
        },
        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_PID, PID)));
  }

  private final class Listener implements ManagedService {
    @Override
    public void updated(@Nullable Dictionary<String, ?> properties) throws ConfigurationException {
      Arguments all = base;
      for (String name : NAMES) {
        Object value = properties == null ? null : properties.get(name);
        all = value == null ? all : all.with(name, value.toString());
      }
      try {
        engine.defaults(all);
      } catch (InputException e) {
        throw new ConfigurationException(PID, e.getMessage(), e);
      }
    }
  }
}

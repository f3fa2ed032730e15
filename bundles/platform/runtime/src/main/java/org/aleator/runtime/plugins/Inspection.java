package org.aleator.runtime.plugins;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aleator.api.Kind;
import org.aleator.api.Operation;
import org.aleator.runtime.options.Describer;
import org.aleator.runtime.registry.Provider;
import org.aleator.runtime.registry.ProviderSource;
import org.aleator.runtime.registry.Registry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;

/**
 * Starts a plugin that is not serving yet, and says in plain words why it cannot serve.
 *
 * @param kept whether the home already keeps it
 */
record Inspection(BundleContext context, Registry registry, boolean kept) {
  private static final Pattern PACKAGE = Pattern.compile("osgi\\.wiring\\.package=([\\w.]+)");
  private static final Pattern LEAST_VERSION = Pattern.compile("version>=([\\w.]+)");

  /**
   * Why the bundle cannot serve, if it cannot. Otherwise it is active, and each of its algorithms
   * has been made.
   */
  Optional<String> fault(Bundle bundle, ProviderSource source) {
    FrameworkWiring framework = context.getBundle(0).adapt(FrameworkWiring.class);
    if (unmet(bundle, framework).isPresent()) {
      registry.supplier().supplyPackages();
    }
    Optional<String> unmet = unmet(bundle, framework);
    if (unmet.isPresent()) {
      return unmet;
    }
    try {
      ComponentFiles files = new ComponentFiles(bundle);
      for (ComponentFiles.Reference reference : files.references()) {
        supply(bundle, reference);
      }
      bundle.start(Bundle.START_TRANSIENT);
      ServiceComponentRuntime components =
          context.getService(context.getServiceReference(ServiceComponentRuntime.class));
      // What an earlier release accepted goes on serving as far as it can.
      if (!kept) {
        Collection<ComponentDescriptionDTO> descriptions =
            components.getComponentDescriptionDTOs(bundle);
        for (ComponentDescriptionDTO description : descriptions) {
          bundle.loadClass(description.implementationClass);
        }
        Optional<String> corrupt = files.fault(descriptions.size());
        if (corrupt.isPresent()) {
          return corrupt;
        }
      }
      Optional<String> thrown =
          source.providers().stream().flatMap(provider -> make(provider).stream()).findFirst();
      return components.getComponentDescriptionDTOs(bundle).stream()
          .flatMap(description -> components.getComponentConfigurationDTOs(description).stream())
          .flatMap(component -> fault(component).stream())
          .findFirst()
          .or(() -> thrown)
          .or(() -> emptiness(bundle, files));
    } catch (BundleException | ClassNotFoundException | RuntimeException | LinkageError e) {
      return Optional.of("it failed to start: " + Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private static Optional<String> make(Provider provider) {
    try {
      Object instance = provider.instance();
      if (instance instanceof Operation<?> && !provider.name().matches("[\\w-]+:[\\w-]+")) {
        return Optional.of("its command " + provider.name() + " is not named like area:verb");
      }
      Describer.check(provider);
      return Optional.empty();
    } catch (RuntimeException | LinkageError e) {
      return Optional.of(
          "its "
              + provider.kind()
              + " "
              + provider.name()
              + " could not be made: "
              + e.getMessage());
    }
  }

  private static Optional<String> emptiness(Bundle bundle, ComponentFiles files) {
    boolean useful =
        !files.isEmpty()
            || bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null
            || bundle.getHeaders().get(Constants.BUNDLE_ACTIVATOR) != null;
    return useful
        ? Optional.empty()
        : Optional.of(
            "it offers nothing. An algorithm is a class with @Component and @Algorithm that implements a kind");
  }

  private static Optional<String> fault(ComponentConfigurationDTO component) {
    if (component.failure != null) {
      List<String> causes =
          component
              .failure
              .lines()
              .filter(line -> !line.isBlank() && !Character.isWhitespace(line.charAt(0)))
              .toList();
      return Optional.of(
          component.description.implementationClass
              + " threw on activation: "
              + causes.get(causes.size() - 1).replace("Caused by: ", ""));
    }
    return Arrays.stream(component.unsatisfiedReferences)
        .findFirst()
        .map(
            (UnsatisfiedReferenceDTO reference) ->
                component.description.implementationClass
                    + " needs a service that is not there, for "
                    + reference.name);
  }

  /**
   * A reference may be to a built-in algorithm whose bundle has not started. That must start first,
   * or the reference would bind whichever algorithm the bundle happened to register first.
   */
  private void supply(Bundle bundle, ComponentFiles.Reference reference)
      throws ClassNotFoundException {
    Kind kind =
        reference.type().startsWith("org.aleator.api.")
            ? bundle.loadClass(reference.type()).getAnnotation(Kind.class)
            : null;
    if (kind != null) {
      for (String name :
          reference.name().map(List::of).orElseGet(() -> registry.names(kind.name()))) {
        registry.supplier().supply(kind.name(), name);
      }
    }
  }

  private static Optional<String> unmet(Bundle bundle, FrameworkWiring framework) {
    for (BundleRequirement requirement :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      Map<String, String> directives = requirement.getDirectives();
      boolean binding =
          directives.getOrDefault("resolution", "mandatory").equals("mandatory")
              && directives.getOrDefault("effective", "resolve").equals("resolve");
      if (binding && framework.findProviders(requirement).isEmpty()) {
        return Optional.of(explain(requirement, framework.getBundle()));
      }
    }
    return Optional.empty();
  }

  private static String explain(BundleRequirement requirement, Bundle system) {
    String filter = requirement.getDirectives().getOrDefault("filter", "");
    Optional<String> needed = ComponentFiles.first(PACKAGE, filter);
    if (needed.isEmpty()) {
      return requirement.getNamespace().equals("osgi.ee")
          ? "it was compiled for a newer Java than "
              + Runtime.version().feature()
              + ". Compile it with --release 17"
          : "it needs " + filter + ", which nothing provides";
    }
    String name = needed.get();
    Optional<Object> present =
        Arrays.stream(system.getBundleContext().getBundles())
            .map(bundle -> bundle.adapt(BundleRevision.class))
            .filter(Objects::nonNull)
            .flatMap(
                revision ->
                    revision.getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE).stream())
            .map(BundleCapability::getAttributes)
            .filter(attributes -> name.equals(attributes.get(BundleRevision.PACKAGE_NAMESPACE)))
            .findFirst()
            .map(attributes -> attributes.get("version"));
    String wanted =
        name
            + ComponentFiles.first(LEAST_VERSION, filter)
                .map(version -> " version " + version)
                .orElse("")
            + present
                .map(version -> ", and the version here is " + version)
                .orElse(", which is missing");
    return name.startsWith("org.aleator.")
        ? "it was built for a newer or different Aleator: it needs "
            + wanted
            + ". Upgrade Aleator, or rebuild the plugin against this one"
        : "it imports the package "
            + wanted
            + ". Install the bundle that exports it first, or embed it in the plugin";
  }
}

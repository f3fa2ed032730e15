package org.aleator.features;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * A step of the build: starts all the bundles on Felix and records what each offers and is wired
 * to. It fails if one does not resolve, or if an algorithm bundle exports anything.
 */
public final class Indexer {
  private static final String NAME = Algorithm.PREFIX_ + "name";

  private final Index index;
  private final Map<Bundle, Path> jars = new LinkedHashMap<>();

  /** The bundle that provides the default algorithm of each kind, by the kind's package. */
  private final Map<String, Set<String>> defaults = new HashMap<>();

  private Indexer(String exports) {
    index = new Index(exports, new TreeMap<>(), new TreeMap<>());
  }

  /** Takes the build folder. */
  public static void main(String[] arguments) throws Exception {
    Path build = Path.of(arguments[0]);
    Indexer indexer;
    try (JarFile api =
        new JarFile(
            new File(Kind.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
      indexer =
          new Indexer(
              api.getManifest()
                  .getMainAttributes()
                  .getValue(Constants.EXPORT_PACKAGE)
                  .replaceAll(";uses:=\"[^\"]*\"", ""));
    }
    try (Container container = new Container(indexer.index.exports(), Map.of());
        Stream<Path> files = Files.list(build.resolve("bundles").resolve(Index.JARS))) {
      for (Path jar : files.sorted().toList()) {
        indexer.jars.put(container.install(jar), jar);
      }
      indexer.survey(container.context());
    }
    Files.writeString(
        build.resolve("classes/org/aleator/features").resolve(Index.RESOURCE),
        indexer.index.text());
    Files.writeString(
        build.resolve("features.xml"),
        new KarafFeatures(indexer.index, Files.readString(build.resolve("coordinates.txt"))).xml());
  }

  private void survey(BundleContext context)
      throws BundleException, InvalidSyntaxException, ClassNotFoundException {
    context.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
    for (Map.Entry<Bundle, Path> jar : jars.entrySet()) {
      Bundle bundle = jar.getKey();
      if (bundle.getSymbolicName() == null) {
        throw new IllegalStateException(
            jar.getValue().getFileName()
                + " is not a bundle. Embed it privately in the bundle that needs it.");
      }
      // Starting a bundle that did not resolve throws, with the reason.
      if (isOurs(bundle)
          || bundle.getSymbolicName().equals(Container.COMPONENTS)
          || bundle.getState() == Bundle.INSTALLED) {
        bundle.start();
      }
    }
    for (ServiceReference<?> service : context.getAllServiceReferences(null, "(" + NAME + "=*)")) {
      record(service);
    }
    jars.forEach(
        (bundle, jar) -> index.bundles().put(bundle.getSymbolicName(), entry(bundle, jar)));
  }

  private void record(ServiceReference<?> service) throws ClassNotFoundException {
    Bundle bundle = service.getBundle();
    String name = service.getProperty(NAME).toString();
    if (bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null) {
      throw new IllegalStateException(
          bundle.getSymbolicName() + " offers algorithms, so it must export nothing.");
    }
    requirePublicImports(bundle);
    boolean found = false;
    for (String className : (String[]) service.getProperty(Constants.OBJECTCLASS)) {
      Class<?> type = bundle.loadClass(className);
      Kind kind = type.getAnnotation(Kind.class);
      if (kind != null) {
        found = true;
        if (name.equals(kind.byDefault())
            == (service.getProperty(Constants.SERVICE_RANKING) == null)) {
          throw new IllegalStateException(
              "The "
                  + kind.name()
                  + " "
                  + name
                  + " must have @Component(property = Kind.DEFAULT) if it is its kind's default, and only then.");
        }
        index.offer(kind.name(), name, bundle.getSymbolicName());
        if (!kind.name().equals("command")
            && !kind.name().equals("conformance")
            && !kind.name().equals("console")) {
          defaults
              .computeIfAbsent(type.getPackageName(), key -> new TreeSet<>())
              .add(bundle.getSymbolicName());
        }
      }
    }
    if (!found) {
      throw new IllegalStateException(
          name
              + " of "
              + bundle.getSymbolicName()
              + " must name a kind in its own implements clause.");
    }
  }

  private Index.Entry entry(Bundle bundle, Path jar) {
    Set<String> imports = new TreeSet<>();
    Set<String> uses = new TreeSet<>();
    for (BundleWire wire : bundle.adapt(BundleWiring.class).getRequiredWires(null)) {
      Bundle provider = wire.getProvider().getBundle();
      if (provider.getBundleId() != 0 && !provider.equals(bundle)) {
        imports.add(provider.getSymbolicName());
      }
      uses.addAll(
          defaults.getOrDefault(
              String.valueOf(wire.getCapability().getAttributes().get("osgi.wiring.package")),
              Set.of()));
    }
    uses.remove(bundle.getSymbolicName());
    return new Index.Entry(
        String.valueOf(jar.getFileName()), List.copyOf(imports), List.copyOf(uses));
  }

  /**
   * A bundle that claims to be written as a plugin would be imports nothing of ours but the API.
   */
  private static void requirePublicImports(Bundle bundle) {
    if ("public".equals(bundle.getHeaders().get("Aleator-Imports"))) {
      for (BundleWire wire :
          bundle.adapt(BundleWiring.class).getRequiredWires(PackageNamespace.PACKAGE_NAMESPACE)) {
        String name =
            String.valueOf(
                wire.getCapability().getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE));
        if (name.startsWith("org.aleator.") && !(name + ".").startsWith("org.aleator.api.")) {
          throw new IllegalStateException(
              bundle.getSymbolicName()
                  + " may import only the public API, and imports "
                  + name
                  + ".");
        }
      }
    }
  }

  private static boolean isOurs(Bundle bundle) {
    return bundle.getSymbolicName().startsWith("org.aleator.");
  }
}

package org.aleator.maven;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.runtime.standalonestatic.StandaloneStaticRuntime;
import java.nio.file.Path;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.internal.ArtifactResolver;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.filter.DependencyFilterUtils;

/**
 * Maven's own resolver, with the repositories, mirrors, proxies and passwords of the user's
 * settings.
 */
public final class SettingsResolver implements ArtifactResolver {
  /** The platform provides these itself. */
  private static final List<Exclusion> PROVIDED =
      List.of(
          new Exclusion("org.aleator", "*", "*", "*"),
          new Exclusion("org.apache.felix", "org.apache.felix.framework", "*", "*"),
          new Exclusion("org.osgi", "osgi.core", "*", "*"));

  @Override
  public List<Path> resolve(String group, String artifact, String version) {
    Dependency plugin =
        new Dependency(
            new DefaultArtifact(group, artifact, "jar", version),
            JavaScopes.RUNTIME,
            false,
            PROVIDED);
    try (Context maven =
        new StandaloneStaticRuntime()
            .create(ContextOverrides.create().withUserSettings(true).build())) {
      // As a dependency of nothing, its optional and provided dependencies are left out.
      CollectRequest graph =
          new CollectRequest(List.of(plugin), List.of(), maven.remoteRepositories());
      return maven
          .repositorySystem()
          .resolveDependencies(
              new DefaultRepositorySystemSession(maven.repositorySystemSession()),
              new DependencyRequest(
                  graph, DependencyFilterUtils.classpathFilter(JavaScopes.RUNTIME)))
          .getArtifactResults()
          .stream()
          .map(found -> found.getArtifact().getFile().toPath())
          .toList();
    } catch (DependencyResolutionException | IllegalStateException e) {
      throw new InputException(
          "Cannot resolve "
              + group
              + ":"
              + artifact
              + ":"
              + version
              + " through your Maven settings. "
              + e.getMessage(),
          e);
    }
  }
}

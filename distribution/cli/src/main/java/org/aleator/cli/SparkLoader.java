package org.aleator.cli;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.platform.Cluster;
import org.jspecify.annotations.Nullable;

/**
 * Loads Spark, which is not in the download, from the folder that {@code ALEATOR_SPARK} names, when
 * a command first asks for it.
 */
final class SparkLoader implements Cluster.Connector {
  private Cluster.@Nullable Connector spark;

  @Override
  public synchronized Cluster connect(String url, Run run) {
    if (spark == null) {
      spark = load();
    }
    return spark.connect(url, run);
  }

  private static Cluster.Connector load() {
    File[] jars =
        new File(System.getenv().getOrDefault("ALEATOR_SPARK", ""))
            .listFiles((folder, name) -> name.endsWith(".jar"));
    try {
      List<URL> urls = new ArrayList<>();
      for (File jar : Objects.requireNonNullElse(jars, new File[0])) {
        urls.add(jar.toURI().toURL());
      }
      ClassLoader loader =
          new URLClassLoader(urls.toArray(URL[]::new), SparkLoader.class.getClassLoader());
      return loader
          .loadClass("org.aleator.spark.Sessions")
          .asSubclass(Cluster.Connector.class)
          .getConstructor()
          .newInstance();
    } catch (IOException | ReflectiveOperationException | LinkageError e) {
      throw new InputException(
          "--cluster needs Spark, which was not found. In a checkout, run one command with --cluster from the shell, which builds it. Otherwise set ALEATOR_SPARK to a folder with Spark's jars and aleator-spark.jar.",
          e);
    }
  }
}

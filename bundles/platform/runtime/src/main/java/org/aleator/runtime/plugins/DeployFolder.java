package org.aleator.runtime.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;

/**
 * Installs each jar that appears or changes in a folder, once it has stopped growing. A file there
 * records what has been taken, so that a plugin that was since removed or updated is not brought
 * back.
 */
public final class DeployFolder implements Platform.Registration {
  private static final long PERIOD_MILLIS = 250;

  private final Path folder;
  private final Platform platform;
  private final Consumer<String> messages;
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Thread thread = new Thread(this::watch, "aleator-deploy");
  private final Set<String> tried = new HashSet<>();
  private Set<String> lastSeen = Set.of();

  private DeployFolder(Path folder, Platform platform, Consumer<String> messages) {
    this.folder = folder;
    this.platform = platform;
    this.messages = messages;
  }

  /** Installs what is there now, and then watches. */
  public static DeployFolder watch(Path folder, Platform platform, Consumer<String> messages) {
    DeployFolder watcher = new DeployFolder(folder, platform, messages);
    try {
      Path record = Files.createDirectories(folder).resolve(".taken");
      watcher.tried.addAll(Files.exists(record) ? Files.readAllLines(record) : List.of());
    } catch (IOException e) {
      messages.accept("The folder " + folder + " cannot be used for plugins: " + e);
    }
    watcher.look();
    watcher.look();
    watcher.thread.setDaemon(true);
    watcher.thread.start();
    return watcher;
  }

  private void watch() {
    try {
      while (!closing.await(PERIOD_MILLIS, TimeUnit.MILLISECONDS)) {
        look();
      }
    } catch (InterruptedException | IllegalStateException platformClosed) {
      closing.countDown();
    }
  }

  private void look() {
    Set<String> seen = new HashSet<>();
    File[] jars =
        Objects.requireNonNullElse(
            folder.toFile().listFiles((dir, name) -> name.endsWith(".jar")), new File[0]);
    Arrays.sort(jars);
    for (File jar : jars) {
      String stamp = jar.getName() + " " + jar.length() + " " + jar.lastModified();
      seen.add(stamp);
      if (lastSeen.contains(stamp) && tried.add(stamp)) {
        install(jar, stamp);
      }
    }
    lastSeen = seen;
  }

  private void install(File jar, String stamp) {
    try {
      Result<?> result = platform.call("plugin:install", Arguments.of("file", jar.toString()));
      result.warnings().forEach(messages);
      if (result.status() == Status.OK) {
        messages.accept(
            "Installed "
                + result.fields().get("plugin")
                + " "
                + result.fields().get("version")
                + " from "
                + jar.getName()
                + ".");
        Files.writeString(
            folder.resolve(".taken"),
            stamp + "\n",
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
    } catch (InputException | IOException e) {
      messages.accept(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void close() {
    closing.countDown();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

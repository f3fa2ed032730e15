package org.aleator.itests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.BundleContext;

/** Hot swap on a plain Felix in which every bundle, the API too, is installed and started. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class HotSwapIT {
  @Inject private Platform platform;
  @Inject private BundleContext context;

  @Configuration
  public Option[] container() throws IOException {
    Path jars = SwapJars.build();
    List<Option> options =
        new ArrayList<>(
            List.of(
                CoreOptions.junitBundles(),
                CoreOptions.frameworkProperty("org.osgi.framework.bsnversion").value("multiple"),
                CoreOptions.frameworkProperty("test.jars").value(jars.toString()),
                CoreOptions.frameworkProperty("ds.log.enabled").value("false"),
                CoreOptions.frameworkProperty("felix.log.level").value("0"),
                CoreOptions.frameworkProperty("felix.service.urlhandlers").value("false"),
                CoreOptions.systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level")
                    .value("ERROR"),
                CoreOptions.bundle(
                    Launcher.UNPACKED.resolve("lib/aleator-api.jar").toUri().toString())));
    try (Stream<Path> bundles = Files.list(Launcher.UNPACKED.resolve("bundles"))) {
      bundles
          .filter(jar -> !jar.getFileName().toString().matches(".*(gogo|jline|shell).*"))
          .forEach(jar -> options.add(CoreOptions.bundle(jar.toUri().toString())));
    }
    return options.toArray(Option[]::new);
  }

  private void install(String jar) {
    platform.install(Path.of(context.getProperty("test.jars"), jar + ".jar"));
  }

  /** Runs the estimator, and does something else in the middle of it. */
  private Result<MeanEstimate> estimate(String name, Runnable meanwhile) {
    AtomicBoolean first = new AtomicBoolean(true);
    return platform.run(
        Settings.seeded(1).threads(1),
        run ->
            run.use(MeanEstimator.class, name)
                .estimate(
                    stream -> {
                      if (first.getAndSet(false)) {
                        CompletableFuture.runAsync(meanwhile).join();
                      }
                      return stream.uniform();
                    },
                    200_000,
                    run));
  }

  private static String versionOf(Result<?> result) {
    return result.provenance().algorithms().stream()
        .filter(used -> used.kind().equals("mean-estimator"))
        .findFirst()
        .orElseThrow()
        .version();
  }

  private long copies(String bundle) {
    return Arrays.stream(context.getBundles())
        .filter(installed -> bundle.equals(installed.getSymbolicName()))
        .count();
  }

  @Test
  public void aJobOutlivesAnUpdateAndARemoval() {
    install("swap-1");
    MeanEstimate undisturbed = estimate("swapped", () -> {}).answer();
    install("swap-1");
    Result<MeanEstimate> disturbed = estimate("swapped", () -> install("swap-2"));
    assertEquals(undisturbed, disturbed.answer());
    assertEquals("1.0.0", versionOf(disturbed));
    Result<MeanEstimate> next =
        estimate(
            "swapped",
            () -> platform.call("plugin:remove", Arguments.of("plugin", "swap")).answer());
    assertEquals("2.0.0", versionOf(next));
    assertEquals(undisturbed.estimate() + 1, next.answer().estimate(), 1e-12);
    assertThrows(InputException.class, () -> estimate("swapped", () -> {}));
    assertEquals(0, copies("swap"));
  }

  @Test
  public void aBuiltInBundleIsSwappedAndComesBack() {
    Result<MeanEstimate> before = estimate("plain", () -> {});
    assertEquals(
        Fields.of(before.answer()),
        Fields.of(estimate("plain", () -> install("montecarlo-9")).answer()));
    Result<MeanEstimate> after =
        estimate(
            "plain",
            () ->
                platform
                    .call("plugin:remove", Arguments.of("plugin", "org.aleator.montecarlo"))
                    .answer());
    assertEquals("9.0.0", versionOf(after));
    assertEquals(Fields.of(before.answer()), Fields.of(after.answer()));
    assertEquals(versionOf(before), versionOf(estimate("plain", () -> {})));
  }

  @Test
  public void twoHundredUpdatesFailNoJobAndLeaveNoLoader() throws InterruptedException {
    install("swap-1");
    AtomicBoolean done = new AtomicBoolean();
    Runnable jobs =
        () -> {
          while (!done.get()) {
            Result<MeanEstimate> result =
                platform.run(
                    run -> run.use(MeanEstimator.class, "swapped").estimate(stream -> 0, 2, run));
            assertEquals(versionOf(result), result.answer().estimate() + ".0");
          }
        };
    List<CompletableFuture<Void>> workers =
        Stream.generate(() -> CompletableFuture.runAsync(jobs, work -> new Thread(work).start()))
            .limit(2)
            .toList();
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    try {
      for (int update = 0; update < 200; update++) {
        loaders.add(
            new WeakReference<>(
                platform
                    .run(run -> run.use(MeanEstimator.class, "swapped").getClass().getClassLoader())
                    .answer()));
        install("swap-" + (2 - update % 2));
      }
    } finally {
      done.set(true);
    }
    workers.forEach(CompletableFuture::join);
    for (int wait = 0;
        wait < 50 && loaders.removeIf(loader -> loader.get() == null) | !loaders.isEmpty();
        wait++) {
      System.gc();
      Thread.sleep(100);
    }
    assertEquals(0, loaders.size());
    assertEquals(1, copies("swap"));
  }

  @Test
  public void badPluginsAreRefusedAndTheOldOneServes() {
    install("swap-1");
    Map.of(
            "corrupt",
            "corrupt",
            "swap-3",
            "imports the package com.nowhere, which is missing",
            "swap-4",
            "newer or different Aleator",
            "swap-5",
            "threw on activation: java.lang.IllegalStateException: no licence")
        .forEach(
            (jar, words) -> {
              String message = assertThrows(InputException.class, () -> install(jar)).getMessage();
              assertTrue(message, message.contains(words));
              assertEquals("1.0.0", versionOf(estimate("swapped", () -> {})));
              assertEquals(1, copies("swap"));
            });
  }

  @Test
  public void anAlgorithmThatThrowsFailsItsOwnJobAndIsNamed() {
    install("swap-1");
    install("rival-1");
    Result<MeanEstimate> failed = estimate("thrower", () -> {});
    assertEquals(Status.FAILED, failed.status());
    assertTrue(
        failed.warnings().get(0),
        failed.warnings().get(0).startsWith("The mean-estimator thrower (rival 1.0.0) failed"));
    // The rival also offers "swapped" and "plain". Those who had the names first keep them.
    assertTrue(estimate("swapped", () -> {}).answer().estimate() < 2);
    assertTrue(estimate("plain", () -> {}).answer().estimate() < 1);
    assertEquals(2, platform.call("plugin:list", Arguments.none()).warnings().size());
    platform.call("plugin:remove", Arguments.of("plugin", "rival")).answer();
  }

  @Test
  public void aPluginsOwnKindIsSwappedWithThePluginsThatServeIt() {
    install("kind-1");
    install("guest-1");
    assertEquals(
        "1 guest",
        platform.call("greet:say", Arguments.of("method", "guest")).fields().get("value"));
    install("kind-2");
    assertEquals(
        "2 guest",
        platform.call("greet:say", Arguments.of("method", "guest")).fields().get("value"));
    assertTrue(
        assertThrows(
                InputException.class,
                () -> platform.call("plugin:remove", Arguments.of("plugin", "kind")))
            .getMessage()
            .contains("guest depends"));
  }
}

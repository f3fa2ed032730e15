package org.aleator.kernels;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Runs the warm-ups one at a time, on threads that end with their work or with the bundle. */
public final class WarmUp implements BundleActivator {
  private static final List<Thread> THREADS = new CopyOnWriteArrayList<>();
  private static final Object TURN = new Object();

  /** For the framework. */
  public WarmUp() {}

  static void inBackground(Runnable warmUp) {
    Thread thread =
        new Thread(
            () -> {
              synchronized (TURN) {
                warmUp.run();
              }
            },
            "aleator-warm-up");
    thread.setDaemon(true);
    THREADS.add(thread);
    thread.start();
  }

  @Override
  public void start(BundleContext context) {}

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    THREADS.forEach(Thread::interrupt);
    for (Thread thread : THREADS) {
      thread.join();
    }
  }
}

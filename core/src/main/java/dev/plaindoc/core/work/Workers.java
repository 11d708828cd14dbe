package dev.plaindoc.core.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered jobs on several threads, and stops them when the caller is interrupted. */
public final class Workers {
  /** Room for the deepest nesting that the parsers allow. */
  private static final long STACK_BYTES = 16L << 20;

  private final int threads;

  /** Creates an instance that uses up to this many threads. */
  public Workers(int threads) {
    this.threads = threads;
  }

  /** Throws if this thread has been interrupted. */
  public static void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was interrupted");
    }
  }

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return (RuntimeException) thrown;
  }

  /**
   * Runs the jobs from 0 up to a count, starting them in order. Whatever a job throws ends the
   * rest, and is thrown here.
   */
  public void run(int count, IntConsumer job) {
    checkCancelled();
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable loop =
        () -> {
          try {
            for (int index = next.getAndIncrement();
                index < count;
                index = next.getAndIncrement()) {
              job.accept(index);
            }
          } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
            next.set(count);
          }
        };
    List<Thread> started = new ArrayList<>();
    for (int i = 0; i < Math.min(threads, count); i++) {
      Thread thread = new Thread(null, loop, "plaindoc-worker", STACK_BYTES);
      thread.start();
      started.add(thread);
    }
    await(started, () -> next.set(count));
    Throwable thrown = failure.get();
    if (thrown != null) {
      throw unchecked(thrown);
    }
  }

  /** Waits even when interrupted, so that no job writes after the call has returned. */
  private static void await(List<Thread> started, Runnable stop) {
    boolean interrupted = false;
    for (Thread thread : started) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException cancelled) {
          interrupted = true;
          stop.run();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    checkCancelled();
  }

  /**
   * Starts work that nobody waits for, unless there is only one thread. It must not matter if it
   * fails.
   */
  public void inBackground(Runnable work) {
    if (threads > 1) {
      Thread thread = new Thread(work, "plaindoc-background");
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler((source, failure) -> {});
      thread.start();
    }
  }
}

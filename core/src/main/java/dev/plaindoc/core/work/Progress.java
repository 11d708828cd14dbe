package dev.plaindoc.core.work;

import dev.plaindoc.api.Listener;

/** Counts the steps of a phase for a listener. Thread-safe. */
public final class Progress {
  private final Listener listener;
  private final Listener.Phase phase;
  private final int total;
  private int done;

  /** Starts a phase. */
  public Progress(Listener listener, Listener.Phase phase, int total) {
    this.listener = listener;
    this.phase = phase;
    this.total = total;
    listener.progress(phase, 0, total);
  }

  /** Counts a step. */
  public synchronized void step() {
    listener.progress(phase, ++done, total);
  }
}

package dev.plaindoc.api.edit;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Who made an edit, when and why. Immutable. */
public final class Attribution {
  private final String author;
  private final Instant time;
  private final String summary;

  private Attribution(String author, Instant time, String summary) {
    this.author = author;
    this.time = time;
    this.summary = summary;
  }

  /** Returns an attribution. The summary may be empty. */
  public static Attribution of(String author, Instant time, String summary) {
    return new Attribution(author, time, summary);
  }

  /** Returns the author's name, or several with commas between them. */
  public String author() {
    return author;
  }

  /** Returns the time of the last change. */
  public Instant time() {
    return time;
  }

  /** Returns what the author said of the edit. */
  public String summary() {
    return summary;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Attribution that
        && author.equals(that.author)
        && time.equals(that.time)
        && summary.equals(that.summary);
  }

  @Override
  public int hashCode() {
    return Objects.hash(author, time, summary);
  }

  /** Returns the author, the time and any summary, on one line. */
  @Override
  public String toString() {
    return author + ", " + time + (summary.isEmpty() ? "" : ": " + summary);
  }
}

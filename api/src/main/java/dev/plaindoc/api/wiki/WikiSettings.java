package dev.plaindoc.api.wiki;

import dev.plaindoc.api.Listener;
import java.net.URI;

/** The values of a {@link Wiki.Builder} at the time of opening. */
record WikiSettings(
    URI api,
    String user,
    String password,
    String prefix,
    String contact,
    boolean isDryRun,
    boolean retiresAll,
    Listener listener)
    implements WikiProvider.Settings {
  /** Leaves out the password, and the address, which might hold one. */
  @Override
  public String toString() {
    return "WikiSettings[user=" + user + ", prefix=" + prefix + "]";
  }
}

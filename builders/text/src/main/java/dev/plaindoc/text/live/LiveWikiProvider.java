package dev.plaindoc.text.live;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.wiki.Wiki;
import dev.plaindoc.api.wiki.WikiProvider;
import java.net.URI;

/** Offers the client to the API. */
public final class LiveWikiProvider implements WikiProvider {
  /** Creates the provider. */
  public LiveWikiProvider() {}

  @Override
  public Wiki open(
      Plaindoc plaindoc,
      Project project,
      URI api,
      String user,
      String password,
      String prefix,
      boolean dryRun,
      Listener listener) {
    Connection connection = new Connection(api, !user.isEmpty(), listener);
    return new LiveWiki(
        plaindoc,
        project,
        connection,
        new ActionApi(connection, user, password),
        prefix,
        dryRun,
        listener);
  }
}

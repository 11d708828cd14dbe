package dev.plaindoc.text.live;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.wiki.Wiki;
import dev.plaindoc.api.wiki.WikiProvider;

/** Offers the client to the API. */
public final class LiveWikiProvider implements WikiProvider {
  /** Creates the provider. */
  public LiveWikiProvider() {}

  @Override
  public Wiki open(Plaindoc plaindoc, Project project, Settings settings) {
    Connection connection = new Connection(settings);
    return new LiveWiki(
        plaindoc,
        project,
        connection,
        new ActionApi(connection, settings.user(), settings.password()),
        settings);
  }
}

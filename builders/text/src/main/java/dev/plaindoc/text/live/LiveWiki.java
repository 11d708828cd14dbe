package dev.plaindoc.text.live;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.wiki.Wiki;
import dev.plaindoc.api.wiki.WikiProvider.Settings;
import dev.plaindoc.api.wiki.WikiReport;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Synchronises a project with a wiki. Only the login session is kept between calls; all else is
 * queried again.
 */
final class LiveWiki implements Wiki {
  private final Plaindoc plaindoc;
  private final Project project;
  private final Workspace workspace;
  private final Connection connection;
  private final ActionApi api;
  private final Settings settings;

  LiveWiki(
      Plaindoc plaindoc, Project project, Connection connection, ActionApi api, Settings settings) {
    this.plaindoc = plaindoc;
    this.project = project;
    this.workspace = plaindoc.open(project);
    this.connection = connection;
    this.api = api;
    this.settings = settings;
  }

  @Override
  public synchronized WikiReport push(Set<String> overwrite) throws IOException {
    if (!api.hasAccount() && !settings.isDryRun()) {
      throw connection.wrong("a push needs an account");
    }
    WikiSite site = new WikiSite(api, settings.prefix());
    WikiComparison comparison = compare(site);
    if (!settings.retiresAll()) {
      Retirement.requireFew(comparison, site);
    }
    TransferReport report = new TransferReport();
    comparison.export().diagnostics.forEach(report::add);
    ImagePush images = new ImagePush(api, site, comparison.export(), settings.isDryRun(), report);
    images.upload();
    new PagePush(api, site, comparison, overwrite, settings, report).run(settings.listener());
    images.retire();
    return report;
  }

  @Override
  public synchronized WikiReport pull() throws IOException {
    if (project.projectFolder().isEmpty()) {
      throw Connection.wrong("", "proposals are kept in the project folder, and none is given");
    }
    return new Pull(compare(new WikiSite(api, settings.prefix())), settings.isDryRun()).run();
  }

  private WikiComparison compare(WikiSite site) throws IOException {
    Documentation documentation = workspace.documentation();
    WikiExport export = new WikiExport(plaindoc, documentation, site);
    Editor editor = plaindoc.edit(documentation);
    PulledEdits pulled = new PulledEdits(project, site.id);
    Map<String, Proposal> pending = new HashMap<>();
    if (project.projectFolder().isPresent()) {
      editor.pending().forEach(proposal -> pending.put(proposal.id(), proposal));
    }
    WikiPages pages = new WikiPages(api, site);
    return new WikiComparison(
        export, pages, pages.latest(export.pages.keySet()), editor, pending, pulled);
  }
}

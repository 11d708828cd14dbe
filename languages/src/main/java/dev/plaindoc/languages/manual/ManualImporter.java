package dev.plaindoc.languages.manual;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Guide;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the manuals of a repository by their generators' config files, and else its guides by the
 * usual names of folders.
 */
public final class ManualImporter implements ProjectImporter {
  private static final List<String> PAGES = List.of("**.md", "**.mdx", "**.rst", "**.rdoc");

  /** Folders that may hold a generator's config, but that the engine's walk passes over. */
  private static final List<String> PASSED_OVER =
      List.of("docs/", "doc/", "Docs/", "Doc/", "website/");

  private static final Pattern USUAL_FOLDER =
      Pattern.compile("(?i)(?:docs?|documentation|guides?|manual)/");
  private static final Pattern OTHER_VERSION =
      Pattern.compile(
          "(?i)(docs?|documentation|website|site)[-_.]?(?:v?\\d[\\d.x]*|old|legacy|next)");
  private static final Pattern READ_FIRST =
      Pattern.compile("(?i)(?:index|readme|summary)\\.(?:md|markdown|rst|rdoc)");
  private static final Pattern PATH =
      Pattern.compile("(?<![\\w./:%-])[\\w./%-]+\\.(?:mdx?|rst|rdoc)\\b");
  private static final Pattern ABOUT_THE_COMMUNITY =
      Pattern.compile("(?i)(?:^|/)(?:contributing|code.of.conduct|security|license|governance)\\.");

  @Override
  public String name() {
    return "Manuals";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    if (isOtherVersion(folder)) {
      return;
    }
    List<RepositoryFolder> tops = new ArrayList<>();
    visit(folder, 0, tops, findings);
    for (String name : PASSED_OVER) {
      if (folder.names().contains(name)) {
        folder.folder(name).ifPresent(inner -> visit(inner, 2, tops, findings));
      }
    }
    if (folder.isStart()) {
      guess(folder, tops, findings);
    }
  }

  /** Returns whether a folder is named as {@code docs-v3} is, and has the current one beside it. */
  private static boolean isOtherVersion(RepositoryFolder folder) {
    Matcher name = OTHER_VERSION.matcher(folder.name());
    return !folder.isStart() && name.matches() && folder.folder("../" + name.group(1)).isPresent();
  }

  /** Reads the manual whose config is in a folder, or else in those under it down to some depth. */
  private static void visit(
      RepositoryFolder folder, int depth, List<RepositoryFolder> tops, Findings findings) {
    try {
      Optional<Contents> found = contents(folder);
      if (found.isPresent()) {
        tops.add(found.get().pages());
        findings.guides(found.get().guides());
        findings.guideFiles(found.get().pages(), PAGES);
        LinkedSites.read(folder, findings);
        return;
      }
    } catch (ManifestException malformed) {
      Diagnostic error = malformed.diagnostic();
      findings.report(
          Diagnostic.warning(
              error.code(),
              error.file(),
              error.line(),
              error.message() + "; its table of contents is left out"));
    }
    for (String name : depth == 0 ? Set.<String>of() : folder.names()) {
      if (name.endsWith("/") && !name.matches("[._].*|node_modules/")) {
        folder.folder(name).ifPresent(inner -> visit(inner, depth - 1, tops, findings));
      }
    }
  }

  private static Optional<Contents> contents(RepositoryFolder folder) {
    Set<String> names = folder.names();
    Optional<Contents> found =
        names.contains(SphinxSite.FILE) ? SphinxSite.read(folder) : Optional.empty();
    return found
        .or(
            () ->
                MkDocsSite.FILES.stream()
                    .filter(names::contains)
                    .findFirst()
                    .flatMap(file -> MkDocsSite.read(folder, file)))
        .or(
            () ->
                DocusaurusSite.FILES.stream().anyMatch(names::contains)
                    ? DocusaurusSite.read(folder)
                    : Optional.empty())
        .or(() -> names.contains(".vitepress/") ? VitePressSite.read(folder) : Optional.empty())
        .or(() -> names.contains(FumadocsSite.FILE) ? FumadocsSite.read(folder) : Optional.empty())
        .or(
            () ->
                names.contains(DocFxSite.FILE)
                    ? Optional.of(DocFxSite.read(folder))
                    : Optional.empty())
        .or(() -> names.contains(MdBookSite.FILE) ? MdBookSite.read(folder) : Optional.empty())
        .or(
            () ->
                names.contains("index.html") && DocsifySite.isSite(folder)
                    ? Optional.of(DocsifySite.read(folder))
                    : Optional.empty())
        .or(
            () ->
                folder.name().endsWith(".docc")
                    ? Optional.of(DocCSite.read(folder))
                    : Optional.empty());
  }

  /** Takes the usual folders that no generator has claimed, and what the README links to. */
  private static void guess(
      RepositoryFolder top, List<RepositoryFolder> claimed, Findings findings) {
    for (String name : top.names()) {
      Optional<RepositoryFolder> folder =
          USUAL_FOLDER.matcher(name).matches() ? top.folder(name) : Optional.empty();
      folder
          .filter(
              each ->
                  claimed.stream().noneMatch(other -> other.location().startsWith(each.location())))
          .filter(each -> PASSED_OVER.contains(name) || contents(each).isEmpty())
          .ifPresent(
              each -> {
                findings.guides(
                    each.names().contains(MdBookSite.CONTENTS)
                        ? LinkLists.read(each, MdBookSite.CONTENTS)
                        : mentioned(each, true));
                findings.guideFiles(each, PAGES);
              });
    }
    findings.guides(mentioned(top, false));
  }

  /** Returns the guides that the index of a folder names, in its order. */
  private static List<Guide> mentioned(RepositoryFolder folder, boolean withIndex) {
    List<Guide> guides = new ArrayList<>();
    for (String name : folder.names()) {
      if (READ_FIRST.matcher(name).matches()) {
        if (withIndex && name.endsWith(".rst")) {
          guides.addAll(SphinxSite.contents(folder, name.replace(".rst", "")));
        }
        Stream.concat(
                withIndex ? Stream.of(name) : Stream.empty(),
                PATH.matcher(folder.read(name).orElse("")).results().map(MatchResult::group))
            .filter(path -> !ABOUT_THE_COMMUNITY.matcher(path).find())
            .forEach(
                path ->
                    guides.addAll(Contents.entry("", folder, Contents.filesOf(path), List.of())));
      }
    }
    return guides;
  }
}

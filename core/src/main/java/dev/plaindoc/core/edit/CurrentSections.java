package dev.plaindoc.core.edit;

import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.output.PageReader;
import dev.plaindoc.api.output.PageReader.Section;
import dev.plaindoc.core.build.PageRenderer;
import dev.plaindoc.core.resolve.CheckQueries;
import dev.plaindoc.core.resolve.LinkedProject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the topic that a section of an older page belongs to, among what a build would write now.
 */
final class CurrentSections {
  private static final int MOST_ANCESTORS = 32;

  private final LinkedProject project;
  private final PageReader reader;
  private final PageRenderer renderer;
  private final Map<Page, List<Match>> byPage = new HashMap<>();

  /** A topic, and its section as a build would write it now. */
  record Match(ResolvedTopic topic, Section section) {
    /** Returns whether the topic's text is still what another section was built from. */
    boolean isBaseOf(Section edited) {
      return section.revision().equals(edited.revision())
          || (!section.builtChecksum().isEmpty()
              && section.builtChecksum().equals(edited.builtChecksum()));
    }

    /**
     * Returns the proposal that gives the topic an edited text; null if the text is the same
     * already.
     */
    @Nullable ReviewFile propose(LinkedProject project, Section edited) throws IOException {
      PageEdit edit = new PageEdit(topic, section.body(), edited.body());
      OpenFile file = new OpenFile(project, new CheckQueries(topic).file());
      OpenComment comment = new OpenComment(file, file.keyOf(topic), 0);
      if (edit.isEmpty(comment.writer())) {
        return null;
      }
      if (!isBaseOf(edited)) {
        throw SourceEditor.conflict(comment);
      }
      edit.requireSameTags(comment);
      ReviewFile merged = edit.merge(file, comment.key);
      // A correction to inherited text goes to the comment that it came from.
      ResolvedTopic author = edit.replacesWords() ? topic.overridden().orElse(null) : null;
      for (int depth = 0; merged == null && author != null && depth < MOST_ANCESTORS; depth++) {
        OpenFile inherited = new OpenFile(project, new CheckQueries(author).file());
        merged = edit.merge(inherited, inherited.keyOf(author));
        author = author.overridden().orElse(null);
      }
      return merged != null ? merged : edit.rewrite(file, comment.key);
    }
  }

  CurrentSections(LinkedProject project, OutputBuilder builder, PageReader reader) {
    this.project = project;
    this.reader = reader;
    this.renderer = new PageRenderer(project, builder, List.of());
  }

  /**
   * Returns the topic of a section. A topic that has moved to another page is found only if its
   * text is unchanged and the match is unique.
   *
   * @param page the section's page; null if its source is gone
   */
  Match find(@Nullable Page page, Section edited) throws IOException {
    Match found = page == null ? null : onPage(page, edited);
    if (found != null) {
      return found;
    }
    List<Match> moved = new ArrayList<>();
    for (Page other : project.pages()) {
      for (Match match : sectionsOf(other)) {
        if (match.isBaseOf(edited)
            && (isSameTopic(match.section, edited) || (page == null && isRenamed(match, edited)))) {
          moved.add(match);
        }
      }
    }
    if (moved.size() > 1) {
      moved.removeIf(match -> !isSameTopic(match.section, edited));
    }
    if (moved.size() != 1) {
      throw new EditException("conflict: the source no longer has " + edited.anchor(), true);
    }
    return moved.get(0);
  }

  /** Returns the topic of a section of the page at a path. */
  Match findAt(String path, Section edited) throws IOException {
    return find(
        project.pages().stream()
            .filter(page -> reader.path(page).equals(path))
            .findFirst()
            .orElse(null),
        edited);
  }

  private @Nullable Match onPage(Page page, Section edited) throws IOException {
    List<Match> matches = new ArrayList<>(sectionsOf(page));
    matches.removeIf(match -> !isSameTopic(match.section, edited));
    Comparator<Match> byText = Comparator.comparing(match -> match.isBaseOf(edited));
    Comparator<Match> byAnchor =
        Comparator.comparing(match -> match.section.anchor().equals(edited.anchor()));
    // An anchor that is not the first of its twins' shows that they were there when the page was
    // built.
    boolean wasTwin =
        matches.stream().skip(1).anyMatch(match -> match.section.anchor().equals(edited.anchor()));
    return matches.stream()
        .max(wasTwin && !edited.topicKey().isEmpty() ? byAnchor : byText.thenComparing(byAnchor))
        .orElse(null);
  }

  private static boolean isSameTopic(Section now, Section edited) {
    return edited.topicKey().isEmpty()
        ? now.anchor().equals(edited.anchor())
        : now.topicKey().equals(edited.topicKey())
            || now.topicKey().startsWith(edited.topicKey() + "/");
  }

  /**
   * Returns whether a topic may be the section's after its file was renamed, which also renames the
   * file's topic and the scope of a module named after it.
   */
  private static boolean isRenamed(Match match, Section edited) {
    ResolvedTopic topic = match.topic;
    return edited.anchor().endsWith(topic.title())
        || (!topic.body().isEmpty() && topic.equals(topic.page().topics().get(0)));
  }

  private List<Match> sectionsOf(Page page) throws IOException {
    List<Match> matches = byPage.get(page);
    if (matches == null) {
      Map<String, ResolvedTopic> topics = new HashMap<>();
      page.topics().forEach(topic -> topics.put(topic.anchor(), topic));
      matches = new ArrayList<>();
      for (Section section : reader.read(renderer.render(page, reader.path(page)))) {
        ResolvedTopic topic = topics.get(section.anchor());
        if (topic != null) {
          matches.add(new Match(topic, section));
        }
      }
      byPage.put(page, matches);
    }
    return matches;
  }
}

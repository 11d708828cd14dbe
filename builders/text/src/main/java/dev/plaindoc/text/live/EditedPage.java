package dev.plaindoc.text.live;

import dev.plaindoc.api.edit.Attribution;
import dev.plaindoc.api.output.PageReader;
import dev.plaindoc.api.output.PageReader.Section;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A wiki page that people have edited since it was last pushed. */
final class EditedPage {
  private final PageReader reader;
  private final List<Revision> history;
  private final Revision pushed;
  private final Revision latest;
  private final Map<Long, List<Section>> sections = new HashMap<>();

  /** Takes the revisions from the last push on. */
  EditedPage(PageReader reader, List<Revision> history) {
    this.reader = reader;
    this.history = history;
    pushed = history.get(0);
    latest = history.get(history.size() - 1);
  }

  String title() {
    return latest.title();
  }

  /** Returns whether the edits have been undone, or changed no text, as protecting a page does. */
  boolean isAsPushed() {
    return latest.text().equals(pushed.text());
  }

  List<Section> editedSections() {
    return reader.read(latest.text()).stream().filter(Section::isEdited).toList();
  }

  /** Returns a key that identifies this version of the whole page. */
  String key() {
    return keyWith(latest.text());
  }

  /** Returns the key that the page would have with another text. */
  String keyWith(String text) {
    return pushed.id() + "-" + Hashes.of(text);
  }

  String text() {
    return latest.text();
  }

  /** Returns the source of a section as the last push left it. */
  String asPushed(Section section) {
    String source = sourceIn(pushed, section);
    return source.isEmpty() ? section.rawText() : source;
  }

  /**
   * Returns a key that identifies this version of a section. All its versions share the prefix
   * {@link #keyStart}.
   */
  String key(Section section) {
    return keyStart(section) + Hashes.of(section.rawText());
  }

  String keyStart(Section section) {
    return pushed.id() + "-" + Hashes.of(section.anchor()) + "-";
  }

  /**
   * Returns who has changed a section, by the revisions in which it differs from the one before.
   */
  Attribution attribution(Section section) {
    List<Revision> edits = new ArrayList<>();
    String before = sourceIn(pushed, section);
    for (Revision revision : history.subList(1, history.size())) {
      String now = sourceIn(revision, section);
      if (now.equals(sourceIn(pushed, section))) {
        edits.clear();
      } else if (!now.equals(before) && !revision.isPush()) {
        edits.add(revision);
      }
      before = now;
    }
    return attribution(edits.isEmpty() ? List.of(latest) : edits);
  }

  /** Returns who has changed the page. */
  Attribution attribution() {
    List<Revision> edits = history.stream().filter(revision -> !revision.isPush()).toList();
    return attribution(edits.isEmpty() ? List.of(latest) : edits);
  }

  private static Attribution attribution(List<Revision> edits) {
    return Attribution.of(
        edits.stream().map(Revision::user).distinct().collect(Collectors.joining(", ")),
        Instant.parse(edits.get(edits.size() - 1).time()),
        edits.stream()
            .map(Revision::summary)
            .filter(summary -> !summary.isEmpty())
            .distinct()
            .collect(Collectors.joining("; ")));
  }

  private String sourceIn(Revision revision, Section section) {
    return sections.computeIfAbsent(revision.id(), id -> reader.read(revision.text())).stream()
        .filter(other -> other.anchor().equals(section.anchor()))
        .map(Section::rawText)
        .findFirst()
        .orElse("");
  }

  /**
   * Returns whether the page has text outside its topics that is neither in the last push nor in
   * the next. If a topic was edited, changes to the summary table are ignored, since it repeats the
   * topic.
   */
  boolean hasNotes(String next) {
    boolean repeats = !editedSections().isEmpty();
    return newLines(next).anyMatch(line -> !repeats || !line.startsWith("| "));
  }

  /**
   * Returns whether anything but the text of topics has changed, other than as the next push
   * changes it.
   */
  boolean hasOtherChanges(String next) {
    return newLines(next).findAny().isPresent()
        || outside(latest.text()).size() != outside(pushed.text()).size()
        || reader.read(latest.text()).size() != reader.read(pushed.text()).size();
  }

  private Stream<String> newLines(String next) {
    Set<String> generated = new HashSet<>(outside(pushed.text()));
    generated.addAll(outside(next));
    return outside(latest.text()).stream().filter(line -> !generated.contains(line));
  }

  private List<String> outside(String text) {
    StringBuilder rest = new StringBuilder();
    int done = 0;
    for (Section section : reader.read(text)) {
      int start = text.indexOf(section.rawText(), done);
      rest.append(text, done, start);
      done = start + section.rawText().length();
    }
    return rest.append(text, done, text.length())
        .toString()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .toList();
  }
}

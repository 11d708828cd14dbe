package dev.plaindoc.core.parse;

import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the title of a page and the topic that heads it. */
final class PageHead {
  private final String fileName;
  private final List<TopicDraft> topics;
  private final TopicType fileType;

  PageHead(String fileName, List<TopicDraft> topics, TopicType fileType) {
    this.fileName = fileName;
    this.topics = topics;
    this.fileType = fileType;
  }

  /** Moves the head to the front, or adds one there, and returns the title. */
  String settle(boolean onlyFileTitles) {
    List<TopicDraft> headed = topics.stream().filter(topic -> topic.is(Trait.HEADED)).toList();
    TopicDraft titling = headed.isEmpty() ? declaredTitle() : writtenTitle(headed);
    TopicDraft first = topics.get(0);
    boolean hasFile = first.is(Role.FILE);
    if (onlyFileTitles || titling == null) {
      if (!hasFile || (!headed.isEmpty() && !first.title.equals(fileName))) {
        addFileTopic();
      }
      return onlyFileTitles || !headed.isEmpty() || !hasFile ? fileName : first.title;
    }
    boolean leads = titling.type.has(TopicType.Flag.PAGE_TITLE_IF_FIRST) || topics.size() == 1;
    if (!hasFile && leads && !headed.isEmpty()) {
      topics.remove(titling);
      topics.add(0, titling);
    } else if (!hasFile && !(leads && first.equals(titling))) {
      addFileTopic();
    }
    return titling.title;
  }

  private static @Nullable TopicDraft writtenTitle(List<TopicDraft> headed) {
    TopicDraft first = headed.get(0);
    return headed.size() == 1 || first.type.has(TopicType.Flag.PAGE_TITLE_IF_FIRST) ? first : null;
  }

  /**
   * Returns the type that gives the page its title: one that is named after the file, or that
   * contains all other topics.
   */
  private @Nullable TopicDraft declaredTitle() {
    TopicDraft first = topics.get(0);
    if (first.is(Role.FILE) && first.is(Trait.DECLARED)) {
      return null;
    }
    boolean holdsAll = first.startsScope() || first.is(Trait.CONTAINER) || first.is(Role.SECTION);
    for (TopicDraft topic : topics) {
      boolean container = topic.startsScope() || topic.is(Trait.CONTAINER);
      if (container && fileName.startsWith(topic.bareName() + ".")) {
        return topic;
      }
      holdsAll &= Symbols.startsWith(topic.name.symbol(), first.name.symbol());
    }
    return holdsAll ? first : null;
  }

  private void addFileTopic() {
    topics.add(
        0,
        new TopicDraft(fileType, fileName, Symbols.parse(fileName), -1, 1).with(Trait.AUTOMATIC));
  }
}

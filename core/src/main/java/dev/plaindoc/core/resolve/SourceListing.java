package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.binary.Checksummed;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.parse.ProseFinder;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.TopicLines;
import dev.plaindoc.core.topic.Trait;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The listing of a source file. The file is read again each time its text is needed. */
final class SourceListing implements Listing, Checksummed {
  private final TextResolver resolver;
  private final DefinedFile file;
  private final String address;

  private record Part(
      List<Markup> prose, int line, int commentLine, int codeLine, int lastLine, Tokens tokens)
      implements Passage {}

  SourceListing(TextResolver resolver, DefinedFile file, String address) {
    this.resolver = resolver;
    this.file = file;
    this.address = address;
  }

  @Override
  public String path() {
    return file.path();
  }

  @Override
  public String address() {
    return address;
  }

  @Override
  public String language() {
    return file.syntax().name();
  }

  @Override
  public Optional<Page> page() {
    return topics().stream().findFirst().map(ResolvedTopic::page);
  }

  @Override
  public List<ResolvedTopic> topics() {
    List<TopicShape> own = resolver.model.topicsOf(file);
    List<ResolvedTopic> topics = new ArrayList<>(resolver.model.shown(own));
    own.forEach(topic -> topics.addAll(resolver.model.copiesOf(topic)));
    return List.copyOf(topics);
  }

  @Override
  public List<Passage> passages() throws IOException {
    String text = resolver.files.textOf(file);
    Tokens tokens = file.syntax().tokenize(text);
    int tabWidth = resolver.settings.tabWidth();
    List<ProseFinder.Prose> comments =
        new ProseFinder(file.syntax(), resolver.syntaxes, tabWidth).find(tokens);
    int lastLine = Math.max(1, (int) text.lines().count());
    List<Passage> passages = new ArrayList<>();
    if (comments.isEmpty() || comments.get(0).headerLine() > 1) {
      int end = comments.isEmpty() ? lastLine : comments.get(0).headerLine() - 1;
      passages.add(new Part(List.of(), 1, 1, 1, end, tokens));
    }
    NavigableMap<Integer, TopicShape> byLine = topicsByLine();
    for (int i = 0; i < comments.size(); i++) {
      ProseFinder.Prose comment = comments.get(i);
      int end = i + 1 < comments.size() ? comments.get(i + 1).headerLine() - 1 : lastLine;
      List<Markup> prose = resolverAt(byLine, comment.lastLine()).resolveText(comment.blocks());
      passages.add(
          new Part(
              prose, comment.headerLine(), comment.line(), comment.lastLine() + 1, end, tokens));
    }
    return passages;
  }

  private NavigableMap<Integer, TopicShape> topicsByLine() {
    NavigableMap<Integer, TopicShape> byLine = new TreeMap<>();
    for (TopicShape topic : resolver.model.topicsOf(file)) {
      TopicLines lines = resolver.model.text(topic).lines();
      if (!topic.is(Trait.AUTOMATIC)) {
        byLine.put(
            lines.firstCode() > 0 ? Math.min(lines.firstCode(), lines.name()) : lines.name(),
            topic);
      }
    }
    return byLine;
  }

  /** Links are looked up from the topic that the comment stands above or in. */
  private BodyResolver resolverAt(NavigableMap<Integer, TopicShape> byLine, int line) {
    Map.Entry<Integer, TopicShape> near = byLine.floorEntry(line + 1);
    near = near != null ? near : byLine.firstEntry();
    return near == null
        ? new BodyResolver(resolver, resolver.files.locate(file))
        : new BodyResolver(resolver, near.getValue());
  }

  @Override
  public long checksum() {
    return Checksums.ofValues(address, file);
  }
}

package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.parse.ProseFinder;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.track.Whole;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The listing of a source file. Its text is read anew when it is asked for. */
final class SourceListing implements Listing {
  private final LinkedProject project;
  private final SourceFile file;
  private final String address;
  private final @Nullable LinkedPage page;

  private record Part(List<Markup> prose, int line, int codeLine, int lastLine, Tokens tokens)
      implements Passage {}

  SourceListing(LinkedProject project, SourceFile file, String address, @Nullable LinkedPage page) {
    this.project = project;
    this.file = file;
    this.address = address;
    this.page = page;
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
    return file.language();
  }

  @Override
  public Optional<Page> page() {
    project.tracker().whole(Whole.PAGES);
    return Optional.ofNullable(page);
  }

  @Override
  public List<Passage> passages() throws IOException {
    String text = project.textOf(file);
    Tokens tokens = file.syntax().tokenize(text);
    int tabWidth = project.settings().tabWidth();
    List<ProseFinder.Prose> comments =
        new ProseFinder(file.syntax(), project.syntaxes(), tabWidth).find(tokens);
    int lastLine = Math.max(1, (int) text.lines().count());
    List<Passage> passages = new ArrayList<>();
    if (comments.isEmpty() || comments.get(0).line() > 1) {
      int end = comments.isEmpty() ? lastLine : comments.get(0).line() - 1;
      passages.add(new Part(List.of(), 1, 1, end, tokens));
    }
    NavigableMap<Integer, LinkedTopic> byLine = topicsByLine();
    for (int i = 0; i < comments.size(); i++) {
      ProseFinder.Prose comment = comments.get(i);
      int end = i + 1 < comments.size() ? comments.get(i + 1).line() - 1 : lastLine;
      List<Markup> prose = resolverAt(byLine, comment.lastLine()).resolve(comment.blocks());
      passages.add(new Part(prose, comment.line(), comment.lastLine() + 1, end, tokens));
    }
    return passages;
  }

  private NavigableMap<Integer, LinkedTopic> topicsByLine() {
    NavigableMap<Integer, LinkedTopic> byLine = new TreeMap<>();
    if (page().isPresent()) {
      for (LinkedTopic topic : requireNonNull(page).content) {
        int first = topic.source.lines().firstCode();
        if (!topic.noted().is(Trait.AUTOMATIC)) {
          byLine.put(first > 0 ? Math.min(first, topic.line()) : topic.line(), topic);
        }
      }
    }
    return byLine;
  }

  /** Links are looked up from the topic that the comment stands above or in. */
  private BodyResolver resolverAt(NavigableMap<Integer, LinkedTopic> byLine, int line) {
    Map.Entry<Integer, LinkedTopic> near = byLine.floorEntry(line + 1);
    near = near != null ? near : byLine.firstEntry();
    return near == null
        ? new BodyResolver(project, project.locationOf(file))
        : new BodyResolver(near.getValue());
  }
}

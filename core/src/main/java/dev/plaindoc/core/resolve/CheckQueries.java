package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.TopicLines;
import dev.plaindoc.core.topic.Trait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the checks the details about a topic that the public model does not expose. */
public final class CheckQueries {
  private final TopicShape topic;
  private final TextResolver text;

  /** Wraps a topic that came from resolving. */
  public CheckQueries(ResolvedTopic topic) {
    if (!(topic instanceof LinkedTopic linked)) {
      throw new IllegalArgumentException("not made by resolving: " + topic.title());
    }
    this.topic = linked.shape;
    this.text = linked.text;
  }

  /** Returns the topic as it was parsed. */
  public SourceTopic source() {
    return text.model.text(topic);
  }

  /** Returns the file that the topic was parsed from. */
  public SourceFile file() {
    return text.model.fileOf(topic);
  }

  /** Returns the path of the topic's file as diagnostics give it. */
  public String shownPath() {
    return text.files.shownPath(topic.file());
  }

  /** Returns a comment resolved as if it were the topic's. */
  public DocComment resolve(DocComment comment) {
    DocComment resolved = new BodyResolver(text, topic).resolveComment(comment);
    return topic.is(Trait.DOCUMENTED)
        ? new Inheritance(text, topic, 0).comment(resolved)
        : resolved;
  }

  /** Returns the text of the file that a warning about the topic names. */
  public String fileText(String shownPath) throws IOException {
    return shownPath.equals(shownPath())
        ? text.files.textOf(topic.file())
        : text.files.textAt(Path.of(shownPath));
  }

  /** Returns the target of a link in the project, even if no page shows it. */
  public Linker.@Nullable Target target(String link) {
    return text.linker.link(topic, link);
  }

  /** Like {@link #target(String)}, but in the scope that the link may state. */
  public Linker.@Nullable Target target(Markup link) {
    return new NamedLinks(text, topic).target(link);
  }

  /** Returns whether a link that names no topic leads to a labelled place in a text. */
  public boolean leadsToLabel(Markup link) {
    return new NamedLinks(text, topic).toLabel(link, link.children()) != null;
  }

  /**
   * Returns whether a link with no target in the project names, or may name, something in another
   * library.
   */
  public boolean mayBeOutside(Markup link) {
    return text.outside.find(topic, link).possible();
  }

  /** Returns whether a link leads to another library's site. */
  public boolean leadsOutside(Markup link) {
    return text.outside.find(topic, link).url() != null;
  }

  /**
   * Returns the prototypes of the topic and its enclosing topics, or with {@code wholeFile} those
   * of its file.
   */
  public Stream<String> prototypes(boolean wholeFile) {
    Stream<TopicShape> topics =
        wholeFile
            ? text.model.topicsOf(topic.file()).stream()
            : Stream.iterate(topic, Objects::nonNull, text.linker::owner);
    return topics.map(TopicShape::code);
  }

  /** Returns a warning for each relative address in a guide's topic that leads nowhere. */
  public List<Diagnostic> deadAddresses() {
    BodyResolver resolver = new BodyResolver(text, topic);
    resolver.resolveText(topic.file().isCode() ? List.of() : source().body());
    return resolver.deadAddresses();
  }

  /**
   * Returns whether a link in a guide is the end of several names in code, so that none was chosen.
   */
  public boolean isAmbiguous(String link) {
    List<String> name = Symbols.parse(Symbols.withoutParameters(link));
    return !topic.file().isCode()
        && text.model.endingIn(Symbols.last(name)).stream()
                .filter(other -> other.file().isCode() && Symbols.endsWith(other.symbol(), name))
                .count()
            > 1;
  }

  /**
   * Returns a warning about a node at its place, which may be in a file that the topic includes.
   */
  public Diagnostic placed(Diagnostic warning, Markup node) {
    return IncludedText.placed(warning, node, text.files.locate(topic.file()), text.files);
  }

  /** Returns whether the topic is a function that reads arguments which it does not declare. */
  public boolean readsUndeclaredArguments() {
    TopicLines lines = source().lines();
    try {
      return lines.firstCode() > 0
          && topic
              .file()
              .syntax()
              .libraryRules()
              .readsUndeclaredArguments(
                  String.join(
                      "\n",
                      text.files
                          .snippetFile(topic.file())
                          .lines(lines.firstCode(), lines.lastCode())));
    } catch (IOException goneSinceParsing) {
      return false;
    }
  }

  /** Returns whether a picture can be found. */
  public boolean hasImage(String reference) {
    return text.images.find(text.files.locate(topic.file()), reference) != null;
  }

  /** Returns the problem with a snippet, if it cannot be found. */
  public Optional<Diagnostic> missingSnippet(String reference, int line) {
    return new Snippets(text).find(topic, text.files.locate(topic.file()), reference) == null
        ? Optional.of(Snippets.missing(shownPath(), line, reference))
        : Optional.empty();
  }
}

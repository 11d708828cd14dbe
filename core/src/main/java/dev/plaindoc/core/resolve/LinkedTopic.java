package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicSource;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A topic in its place on a page, as the API shows it. */
final class LinkedTopic implements ResolvedTopic {
  final TextResolver text;
  final LinkedPage page;
  final TopicShape entity;
  final List<LinkedTopic> listed;

  /** The position among the topics and entries of the page. */
  private final int index;

  LinkedTopic(TextResolver text, LinkedPage page, TopicShape entity, int index) {
    this.text = text;
    this.page = page;
    this.entity = entity;
    this.index = index;
    this.listed = entity.entries().isEmpty() ? List.of() : new ArrayList<>();
    for (int i = 0; i < entity.entries().size(); i++) {
      listed.add(new LinkedTopic(text, page, entity.entries().get(i), index + 1 + i));
    }
  }

  private Optional<ResolvedTopic> shown(@Nullable TopicShape topic) {
    return Optional.ofNullable(topic == null ? null : text.model.shown(topic));
  }

  @Override
  public TopicType type() {
    return entity.type();
  }

  @Override
  public String title() {
    return text.model.title(entity);
  }

  @Override
  public List<String> symbol() {
    return entity.symbol();
  }

  @Override
  public List<String> scope() {
    return entity.scope();
  }

  @Override
  public int line() {
    return text.model.text(entity).line();
  }

  @Override
  public int column() {
    return text.model.text(entity).column();
  }

  @Override
  public String id() {
    return text.model.id(entity);
  }

  @Override
  public List<List<String>> publicNames() {
    return text.model.publicNames(entity);
  }

  @Override
  public Optional<TopicSource> source() {
    return entity.isAdded() ? Optional.empty() : Optional.of(new Place(text, entity.file()));
  }

  @Override
  public boolean isDeclared() {
    return entity.is(Trait.DECLARED);
  }

  @Override
  public boolean isDocumented() {
    return entity.is(Trait.DOCUMENTED) || !text.model.furtherTexts(entity).isEmpty();
  }

  @Override
  public List<String> groups() {
    return Stream.concat(Stream.of(entity), text.model.furtherTexts(entity).stream())
        .flatMap(part -> part.filing().groups().stream())
        .distinct()
        .toList();
  }

  @Override
  public Optional<Visibility> visibility() {
    return Optional.ofNullable(entity.access());
  }

  @Override
  public Set<Modifier> modifiers() {
    return entity.modifiers();
  }

  @Override
  public List<String> labels() {
    Map<String, String> given = text.settings.topicLabels();
    String label = given.isEmpty() || !isDeclared() ? null : given.get(id());
    return label == null ? entity.labels() : Symbols.join(entity.labels(), List.of(label));
  }

  @Override
  public List<String> parents() {
    List<TopicShape> parts = partsWithParents();
    return parts.size() == 1
        ? entity.parents()
        : parts.stream().flatMap(part -> part.parents().stream()).distinct().toList();
  }

  /**
   * Returns the declarations whose parents are listed for this topic. The first part of a type
   * lists those of all its parts, since extensions may not be shown.
   */
  private List<TopicShape> partsWithParents() {
    List<TopicShape> parts =
        entity.is(TopicType.Role.CONTAINER) ? text.model.parts(entity) : List.of(entity);
    return parts.get(0).equals(entity) ? parts : List.of(entity);
  }

  @Override
  public Optional<Prototype> prototype() {
    return entity.prototype();
  }

  @Override
  public List<Markup> summary() {
    return text.summary(entity, 0);
  }

  @Override
  public List<Markup> body() {
    return text.body(entity);
  }

  @Override
  public List<Markup> writtenBody() {
    return text.model.text(entity).body();
  }

  @Override
  public List<ResolvedTopic> entries() {
    return listed.isEmpty() ? List.of() : Collections.unmodifiableList(listed);
  }

  @Override
  public Page page() {
    return page;
  }

  @Override
  public String anchor() {
    return page.anchor(index);
  }

  @Override
  public Optional<ResolvedTopic> overridden() {
    return shown(text.model.overridden(entity, false));
  }

  @Override
  public Optional<ResolvedTopic> owner() {
    boolean onTypePage =
        index > 0
            && page.kind() == Page.Kind.TYPE
            && entity.isDeclaration()
            && !entity.holdsMembers();
    return onTypePage ? Optional.of(page.topics().get(0)) : shown(text.linker.owner(entity));
  }

  @Override
  public List<ResolvedTopic> members() {
    List<TopicShape> members =
        new ArrayList<>(entity.holdsMembers() ? text.model.members(entity) : List.of());
    members.removeIf(member -> member.is(TopicType.Role.GROUP));
    return text.model.shown(members);
  }

  @Override
  public Optional<ResolvedTopic> parent(String parentName) {
    for (TopicShape part : partsWithParents()) {
      TopicShape parent = text.model.parent(part, parentName);
      if (parent != null) {
        return shown(parent);
      }
    }
    return Optional.empty();
  }

  @Override
  public List<ResolvedTopic> children() {
    return text.model.shown(new Relations(text, entity).children());
  }

  @Override
  public Optional<ResolvedTopic> findType(String typeName) {
    return shown(text.typeNames.type(entity, typeName));
  }

  @Override
  public Optional<String> findTypeUrl(String typeName) {
    String url = text.typeNames.url(entity, typeName);
    return url.isEmpty() ? Optional.empty() : Optional.of(url);
  }

  @Override
  public String toString() {
    return entity.toString();
  }

  private record Place(TextResolver text, DefinedFile file) implements TopicSource {
    @Override
    public String path() {
      return file.path();
    }

    @Override
    public int input() {
      return file.input();
    }

    @Override
    public String language() {
      return file.syntax().name();
    }

    @Override
    public Optional<Listing> listing() {
      return Optional.ofNullable(text.model.listingOf(file));
    }

    @Override
    public Optional<String> sourceUrl(int line) {
      return text.files.url(file, line);
    }
  }
}

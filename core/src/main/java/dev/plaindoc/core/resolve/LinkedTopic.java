package dev.plaindoc.core.resolve;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicSource;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.binary.Checksummed;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.CodeModule;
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
final class LinkedTopic implements ResolvedTopic, Checksummed {
  final TextResolver text;
  final LinkedPage page;
  final TopicShape shape;
  final List<LinkedTopic> listed;

  /** The position among the topics and entries of the page. */
  private final int index;

  /** Kept here because every link asks for it. Threads that race set the same string. */
  private @Nullable String anchor;

  LinkedTopic(TextResolver text, LinkedPage page, TopicShape shape, int index) {
    this.text = text;
    this.page = page;
    this.shape = shape;
    this.index = index;
    this.listed = shape.entries().isEmpty() ? List.of() : new ArrayList<>();
    for (int i = 0; i < shape.entries().size(); i++) {
      listed.add(new LinkedTopic(text, page, shape.entries().get(i), index + 1 + i));
    }
  }

  private Optional<ResolvedTopic> shown(@Nullable TopicShape topic) {
    return Optional.ofNullable(topic == null ? null : text.model.shown(topic));
  }

  @Override
  public TopicType type() {
    return shape.type();
  }

  @Override
  public String title() {
    return text.model.title(shape);
  }

  @Override
  public List<String> symbol() {
    return shape.symbol();
  }

  @Override
  public List<String> scope() {
    return shape.scope();
  }

  @Override
  public int line() {
    return text.model.text(shape).line();
  }

  @Override
  public int column() {
    return text.model.text(shape).column();
  }

  @Override
  public String id() {
    return text.model.id(shape);
  }

  @Override
  public List<List<String>> publicNames() {
    return text.model.publicNames(shape);
  }

  @Override
  public Optional<TopicSource> source() {
    return shape.isAdded() ? Optional.empty() : Optional.of(new Place(text, shape.file()));
  }

  @Override
  public boolean isDeclared() {
    return shape.is(Trait.DECLARED);
  }

  @Override
  public boolean isDocumented() {
    return shape.is(Trait.DOCUMENTED) || !text.model.furtherTexts(shape).isEmpty();
  }

  @Override
  public List<String> groups() {
    // A member that names no group is in those of its type.
    TopicShape holder =
        shape.grouping().groups().isEmpty() && shape.isDeclaration()
            ? text.model.holder(shape)
            : null;
    TopicShape grouped =
        holder != null && holder.type().has(TopicType.Flag.VARIABLE_TYPE) ? holder : shape;
    return Stream.concat(Stream.of(grouped), text.model.furtherTexts(shape).stream())
        .flatMap(part -> part.grouping().groups().stream())
        .distinct()
        .toList();
  }

  @Override
  public List<String> aliases() {
    return shape.grouping().aliases();
  }

  @Override
  public Optional<Visibility> visibility() {
    return Optional.ofNullable(text.types().visibilityOf(shape));
  }

  @Override
  public Set<Modifier> modifiers() {
    return shape.modifiers();
  }

  @Override
  public String kindName() {
    LibraryRules rules = shape.file().syntax().libraryRules();
    boolean declared =
        shape.is(Role.FILE)
            ? text.settings.isApiOnly() && !publicNames().isEmpty()
            : shape.holdsMembers() && !shape.is(Trait.HEADED);
    return declared ? rules.kindName(shape.withoutText()) : type().displayName();
  }

  @Override
  public List<String> labels() {
    Map<String, String> given = text.settings.topicLabels();
    String label = given.isEmpty() || !isDeclared() ? null : given.get(id());
    // A file's page is not arranged by the headings that comments ask for.
    List<String> own =
        text.settings.isApiOnly()
            ? text.model.labels(shape)
            : shape.grouping().headings().isEmpty()
                ? shape.labels()
                : Symbols.join(shape.labels(), shape.grouping().headings());
    return label == null ? own : Symbols.join(own, List.of(label));
  }

  @Override
  public List<String> parents() {
    List<TopicShape> parts = partsWithParents();
    return parts.size() == 1
        ? shape.parents()
        : parts.stream().flatMap(part -> part.parents().stream()).distinct().toList();
  }

  /**
   * Returns the declarations whose parents are listed for this topic. The first part of a type
   * lists those of all its parts, since extensions may not be shown.
   */
  private List<TopicShape> partsWithParents() {
    List<TopicShape> parts =
        shape.is(TopicType.Role.CONTAINER) ? text.model.parts(shape) : List.of(shape);
    return parts.get(0).equals(shape) ? parts : List.of(shape);
  }

  @Override
  public Optional<Prototype> prototype() {
    return ShownPrototype.of(text, shape).shape().prototype();
  }

  @Override
  public List<Markup> summary() {
    return text.summary(shape, 0);
  }

  @Override
  public List<Markup> body() {
    return comment().blocks();
  }

  @Override
  public DocComment comment() {
    return text.comment(shape);
  }

  @Override
  public List<Markup> writtenBody() {
    return text.model.text(shape).body();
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
    String known = anchor;
    if (known == null) {
      known = page.anchor(index);
      anchor = known;
    }
    return known;
  }

  @Override
  public Optional<ResolvedTopic> overridden() {
    return shown(text.overridden(shape, false));
  }

  @Override
  public List<Entity> ancestors() {
    return shape.is(TopicType.Role.CONTAINER) ? text.types().ancestors(shape) : List.of();
  }

  @Override
  public List<Entity> overrides() {
    return Collections.unmodifiableList(text.types().overridden(shape));
  }

  @Override
  public List<Entity> allMembers() {
    CodeModule module =
        shape.isDeclaration() || !shape.file().syntax().has(TypeRules.Feature.STRUCTURAL)
            ? null
            : text.model.moduleOf(shape);
    // A module that is only reached as another's export is used like an object.
    if (module != null && module.topic().equals(shape) && module.publicNames().isEmpty()) {
      return text.model.library().surface().exportsOf(module).entries().stream()
          .map(export -> text.types().exported(export.getKey(), export.getValue()))
          .toList();
    }
    return text.types().members(shape).stream()
        .filter(Entity::isPublic)
        .map(Entity.class::cast)
        .toList();
  }

  @Override
  public Signature signature() {
    return text.signature(this);
  }

  @Override
  public Optional<ResolvedTopic> owner() {
    boolean onTypePage =
        index > 0
            && page.kind() == Page.Kind.TYPE
            && shape.isDeclaration()
            && !shape.holdsMembers();
    return onTypePage ? Optional.of(page.firstTopic()) : shown(text.linker.owner(shape));
  }

  @Override
  public List<ResolvedTopic> members() {
    List<TopicShape> members =
        new ArrayList<>(shape.holdsMembers() ? text.model.members(shape) : List.of());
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
    return text.model.shown(new Relations(text, shape).children());
  }

  @Override
  public String toString() {
    return shape.toString();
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

  @Override
  public long checksum() {
    // The anchors of a whole file's page follow from the file's shape, and are slow to make.
    long place = page.isWholeFile ? 0 : Checksums.mix(anchor().hashCode(), Integer.signum(index));
    return Checksums.mix(Checksums.mix(page.checksum(), place), shape.checksum());
  }
}

package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.track.Facet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A topic in its place among the others. Whoever hands one out notes the shape of its page, so the
 * methods here note only what goes beyond that.
 */
final class LinkedTopic implements ResolvedTopic {
  final LinkedPage page;
  SourceTopic source;
  final List<LinkedTopic> listed;
  private final int summaryGroup;

  /** Numbers in the symbol table, set once while the project is linked. */
  int name;

  int scope;
  int writtenName;
  int writtenScope;

  /** Set once, by the page. */
  String anchor = "";

  private volatile @Nullable Signature signature;

  LinkedTopic(LinkedPage page, SourceTopic source, int summaryGroup) {
    this.page = page;
    this.source = source;
    this.summaryGroup = summaryGroup;
    this.listed = source.entries().isEmpty() ? List.of() : new ArrayList<>();
    for (int i = 0; i < source.entries().size(); i++) {
      listed.add(new LinkedTopic(page, source.entries().get(i), summaryGroup));
    }
  }

  void takeTextFrom(SourceTopic later) {
    source = later;
    for (int i = 0; i < listed.size(); i++) {
      listed.get(i).takeTextFrom(later.entries().get(i));
    }
  }

  /** Notes that this topic is being handed out. */
  LinkedTopic noted() {
    page.note(Facet.SHAPE);
    return this;
  }

  boolean is(Trait trait) {
    return source.is(trait);
  }

  /** A declared file or section is a module or package, whose members may be on other pages. */
  boolean holdsMembers() {
    TopicType.Scope effect = source.type().scope();
    return effect == TopicType.Scope.START
        || is(Trait.CONTAINER)
        || (effect != TopicType.Scope.NORMAL && isDeclared());
  }

  boolean isCallable() {
    return source.type().role() == TopicType.Role.CALLABLE;
  }

  String bareName() {
    return Symbols.bareName(symbol());
  }

  Signature signature() {
    Signature known = signature;
    if (known == null) {
      known = Signature.of(source);
      signature = known;
    }
    return known;
  }

  @Override
  public TopicType type() {
    return source.type();
  }

  @Override
  public String title() {
    return source.title();
  }

  @Override
  public List<String> symbol() {
    return source.symbol();
  }

  @Override
  public List<String> scope() {
    return source.scope();
  }

  @Override
  public int line() {
    page.note(Facet.BODIES);
    return source.line();
  }

  @Override
  public int column() {
    page.note(Facet.BODIES);
    return source.column();
  }

  @Override
  public String id() {
    return page.file.idOf(source);
  }

  @Override
  public boolean isDeclared() {
    return source.isDeclared();
  }

  @Override
  public boolean isDocumented() {
    return source.isDocumented();
  }

  @Override
  public Optional<Visibility> visibility() {
    return source.visibility();
  }

  @Override
  public Set<Modifier> modifiers() {
    return source.modifiers();
  }

  @Override
  public List<String> labels() {
    return source.labels();
  }

  @Override
  public List<String> parents() {
    return source.parents();
  }

  @Override
  public Optional<Prototype> prototype() {
    return source.prototype();
  }

  @Override
  public List<Markup> summary() {
    return summary(0);
  }

  List<Markup> summary(int depth) {
    page.note(Facet.SUMMARIES + summaryGroup);
    return new Inheritance(this, depth).summary(resolve(source.summary()));
  }

  @Override
  public List<Markup> body() {
    return body(0);
  }

  List<Markup> body(int depth) {
    page.note(Facet.BODIES);
    return new Inheritance(this, depth).body(resolve(source.body()));
  }

  @Override
  public List<Markup> writtenBody() {
    page.note(Facet.BODIES);
    return source.body();
  }

  private List<Markup> resolve(List<Markup> nodes) {
    return nodes.isEmpty() ? nodes : new BodyResolver(this).resolve(nodes);
  }

  @Override
  public List<ResolvedTopic> entries() {
    return Collections.unmodifiableList(listed);
  }

  @Override
  public Page page() {
    return page;
  }

  @Override
  public String anchor() {
    page.anchorTopics();
    return anchor;
  }

  @Override
  public Optional<ResolvedTopic> owner() {
    return Optional.ofNullable(page.project.linker().owner(this));
  }

  @Override
  public List<ResolvedTopic> members() {
    if (!holdsMembers()) {
      return List.of();
    }
    page.project.tracker().name(Symbols.last(symbol()));
    List<ResolvedTopic> members = new ArrayList<>();
    for (LinkedTopic member : page.project.definitions().membersOf(name)) {
      members.add(member.noted());
    }
    return Collections.unmodifiableList(members);
  }

  @Override
  public Optional<ResolvedTopic> parent(String parentName) {
    return Optional.ofNullable(page.project.hierarchy().parent(this, parentName));
  }

  @Override
  public List<ResolvedTopic> children() {
    return Collections.unmodifiableList(page.project.hierarchy().children(this));
  }

  @Override
  public Optional<ResolvedTopic> overridden() {
    return Optional.ofNullable(Overrides.nearest(this, false));
  }

  @Override
  public Optional<ResolvedTopic> findType(String typeName) {
    return Optional.ofNullable(page.project.linker().type(this, typeName));
  }

  @Override
  public String toString() {
    return source.toString();
  }
}

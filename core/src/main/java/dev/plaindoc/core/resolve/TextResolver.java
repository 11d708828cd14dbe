package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.resolve.arrange.Arrangement;
import dev.plaindoc.core.resolve.arrange.SiteLayout;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.Groups;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.resolve.types.Declared;
import dev.plaindoc.core.resolve.types.Member;
import dev.plaindoc.core.resolve.types.TypeResolver;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.Comments;
import dev.plaindoc.core.topic.ListedName;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.track.Tracker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the text of topics each time it is read: links, snippets, images and inherited text. Its
 * fields hold what the classes that do this work have in common. Thread-safe.
 */
final class TextResolver {
  /** A hidden type with more members is not repeated under each value of that type. */
  private static final int MOST_REPEATED = 300;

  /** One call may go through all topics, as that of the JSON builder does. */
  private static final int MOST_KEPT = 2000;

  final LinkedProject documentation;

  final Project settings;
  final CompiledLanguages syntaxes;
  final ModelQueries model;
  final Linker linker;
  final ProjectFiles files;
  final ImageFinder images;
  final Inventories inventories;
  final OutsideLinks outside;
  private final TypeResolver types;
  private final Tracker tracker;
  private final Map<DefinedFile, FileAnchors> anchors = new ConcurrentHashMap<>();
  private final Map<TopicShape, LabelledPlaces> places = new ConcurrentHashMap<>();
  private @Nullable Map<Path, LinkedPage> byLocation;
  private @Nullable TreeMap<Path, DefinedFile> filesByLocation;

  TextResolver(
      LinkedProject documentation,
      ModelQueries model,
      Tracker tracker,
      SiteLayout layout,
      Inventories inventories) {
    this.documentation = documentation;
    this.settings = documentation.settings();
    this.syntaxes = documentation.syntaxes();
    this.model = model;
    this.linker = new Linker(model);
    this.files = new ProjectFiles(settings, tracker);
    this.images = new ImageFinder(settings, files, layout);
    this.inventories = inventories;
    this.outside = new OutsideLinks(model, linker, inventories);
    this.tracker = tracker;
    this.types = new TypeResolver(model, new SiteTypes(this), syntaxes, tracker);
  }

  /** A page asks twice for a signature, for its summary and for the prototype. */
  Signature signature(LinkedTopic topic) {
    Map<Object, Object> answers = tracker.answers();
    if (answers.get(topic) instanceof Signature known) {
      return known;
    }
    Signature signature = ShownPrototype.of(this, topic.shape).signature(this, topic.shape);
    if (answers.size() < MOST_KEPT) {
      answers.put(topic, signature);
    }
    return signature;
  }

  /** A page's twin is written right after the page, from the same outline. */
  Outline outline(LinkedPage page, Supplier<Outline> fresh) {
    Map<Object, Object> answers = tracker.answers();
    if (answers.get(LastOutline.class) instanceof LastOutline last && last.page.equals(page)) {
      return last.outline;
    }
    Outline outline = fresh.get();
    answers.put(LastOutline.class, new LastOutline(page, outline));
    return outline;
  }

  private record LastOutline(LinkedPage page, Outline outline) {}

  TypeResolver types() {
    return types;
  }

  /**
   * Returns the nearest member of the project that one overrides.
   *
   * @param documented whether it must have a text, and one that speaks of as many parameters
   */
  @Nullable TopicShape overridden(TopicShape member, boolean documented) {
    for (Declared each : types.overridden(member)) {
      TopicShape other = each.inProject();
      if (other != null
          && (!documented
              || (other.is(Trait.DOCUMENTED)
                  && other.parameterTypes().types().size()
                      == member.parameterTypes().types().size()))) {
        return other;
      }
    }
    return null;
  }

  /**
   * Returns a topic's first sentence.
   *
   * @param depth how many overrides the text has passed through
   */
  List<Markup> summary(TopicShape topic, int depth) {
    List<Markup> own = model.summary(topic);
    for (TopicShape other : own.isEmpty() ? model.furtherTexts(topic) : List.<TopicShape>of()) {
      if (!model.summary(other).isEmpty()) {
        return summary(other, depth);
      }
    }
    List<Markup> summary = new Inheritance(this, topic, depth).summary(resolve(topic, own));
    return summary.isEmpty()
        ? GuideText.of(this, topic).map(GuideText::summary).orElse(summary)
        : summary;
  }

  /** Returns a topic's description and sections. */
  DocComment comment(TopicShape topic) {
    DocComment own = comment(topic, 0);
    return GuideText.of(this, topic)
        .map(
            more -> Comments.join(own, DocComment.of(more.blocks(name -> isArranged(topic, name)))))
        .orElse(own);
  }

  /** Returns the comment of a topic whose text has passed through so many overrides. */
  DocComment comment(TopicShape topic, int depth) {
    if (topic.isAdded() && topic.title().equals(Arrangement.TO_DO_LIST)) {
      return DocComment.of(toDoList());
    }
    List<TopicShape> others = model.furtherTexts(topic);
    DocComment comment = DocComment.EMPTY;
    if (topic.is(Trait.DOCUMENTED) || others.isEmpty()) {
      DocComment written = model.text(topic).comment();
      DocComment own =
          topic.grouping().listed().isEmpty()
              ? written
              : DocComment.of(
                  ListedName.without(written.description(), name -> isArranged(topic, name)),
                  written.sections());
      comment =
          new Inheritance(this, topic, depth)
              .comment(own.isEmpty() ? own : new BodyResolver(this, topic).resolveComment(own));
    }
    for (TopicShape other : others) {
      comment = Comments.join(comment, comment(other, depth));
    }
    return depth == 0 && settings.isApiOnly() ? withHiddenParts(topic, comment) : comment;
  }

  /**
   * Returns whether a name that a topic's text lists has its place among the groups of its page.
   */
  private boolean isArranged(TopicShape topic, String name) {
    LinkedTopic shown = settings.isApiOnly() ? model.shown(topic) : null;
    if (shown == null) {
      return false;
    }
    String subject = topic.isAdded() ? model.title(topic) : String.join(".", topic.symbol());
    List<ListedName> listed = model.groups().listedBy(topic, subject);
    Linker.Target target = linker.link(topic, subject + "." + name);
    target = target != null ? target : linker.link(topic, name);
    TopicShape member = target == null ? null : target.topic();
    return member != null
        && (topic.equals(model.holder(member)) || (topic.isAdded() && member.symbol().size() == 1))
        && listed.stream()
            .anyMatch(
                each -> each.name().equals(name) && Groups.arranges(listed, each, subject, member));
  }

  /**
   * Appends what a value or an alias has from declarations that are on no page: the signatures of
   * the functions that it stands for, and the members of hidden types.
   */
  private DocComment withHiddenParts(TopicShape topic, DocComment comment) {
    if (!topic.file().syntax().has(TypeRules.Feature.STRUCTURAL)
        || topic.holdsMembers()
        || topic.symbol().size() > 1) {
      return comment;
    }
    List<Section> sections = new ArrayList<>(comment.sections());
    List<Markup> calls = new ArrayList<>();
    types.functionsBehind(topic).forEach(function -> calls.add(codeOf(function)));
    if (!calls.isEmpty()) {
      sections.add(section("Called as", calls));
    }
    Map<TopicShape, List<Markup>> byOwner = new LinkedHashMap<>();
    for (Member each :
        !model.members(topic).isEmpty() ? List.<Member>of() : types.members(topic, MOST_REPEATED)) {
      Declared declared = each.declared();
      TopicShape member = declared == null ? null : declared.inProject();
      TopicShape owner = member == null ? null : model.holder(member);
      if (member != null
          && owner != null
          && !model.isShown(owner)
          && member.isVisible()
          && member.is(Trait.DOCUMENTED)) {
        List<Markup> blocks = byOwner.computeIfAbsent(owner, key -> new ArrayList<>());
        blocks.add(codeOf(member));
        comment(member, 1).description().forEach(block -> blocks.add(block.withLines(0, 0)));
      }
    }
    for (Map.Entry<TopicShape, List<Markup>> owner : byOwner.entrySet()) {
      sections.add(section("Members of " + owner.getKey().title(), owner.getValue()));
    }
    return DocComment.of(comment.description(), sections);
  }

  private static Section section(String title, List<Markup> blocks) {
    return Section.of(SectionKind.OTHER, title, List.of(new Entry(null, blocks, false, 0)));
  }

  private static Markup codeOf(TopicShape topic) {
    return Markup.of(Markup.Kind.CODE_BLOCK, topic.code(), topic.file().syntax().name(), List.of());
  }

  private List<Markup> toDoList() {
    List<Markup> entries = new ArrayList<>();
    for (TopicShape topic : model.groups().toDo()) {
      LinkedTopic shown = model.shown(topic);
      if (shown != null) {
        Markup link =
            Markup.of(Markup.Kind.LINK, List.of(Markup.ofText(shown.title()))).withTopic(shown);
        entries.add(
            MarkupNodes.definition(
                List.of(link),
                comment(topic, 0).entries(SectionKind.TO_DO).stream()
                    .flatMap(task -> task.blocks().stream())
                    .toList(),
                0));
      }
    }
    return List.of(Markup.of(Markup.Kind.DEFINITION_LIST, entries));
  }

  private List<Markup> resolve(TopicShape topic, List<Markup> nodes) {
    return nodes.isEmpty() ? nodes : new BodyResolver(this, topic).resolveText(nodes);
  }

  /** Returns the topic that a link leads to, if that is on a page. */
  @Nullable LinkedTopic find(@Nullable TopicShape from, String link) {
    Linker.Target target = linker.link(from, link);
    return target == null ? null : model.shown(target.topic());
  }

  /** Reports that a limit cuts what is shown of a topic. */
  void warnOfLimit(TopicShape topic, String effect) {
    report(
        Diagnostic.warning(
            "limit",
            files.shownPath(topic.file()),
            model.text(topic).line(),
            topic.title() + ": " + effect));
  }

  /** Reports a problem of the page that is being built. */
  void report(Diagnostic diagnostic) {
    tracker.report(diagnostic);
  }

  /** Returns the source file at an absolute path, if it has topics or a listing. */
  synchronized @Nullable DefinedFile fileAt(Path source) {
    List<DefinedFile> all = model.filesFor(source);
    if (filesByLocation == null) {
      filesByLocation = new TreeMap<>();
      for (DefinedFile file : all) {
        Path location = files.locate(file);
        if (location != null) {
          filesByLocation.put(location.toAbsolutePath().normalize(), file);
        }
      }
    }
    DefinedFile file = filesByLocation.get(source);
    return file == null ? null : model.found(file);
  }

  /** Returns what the anchors in a topic's text stand at. */
  LabelledPlaces placesIn(TopicShape topic) {
    SourceTopic source = model.text(topic);
    LabelledPlaces known = places.get(topic);
    if (known == null || !known.isOf(source)) {
      known = new LabelledPlaces(source, topic.title());
      places.put(topic, known);
    }
    return known;
  }

  /** Returns the places that a link into a file can name. */
  FileAnchors anchorsOf(DefinedFile file) {
    List<TopicShape> topics = model.topicsOf(file);
    return anchors.computeIfAbsent(file, key -> new FileAnchors(topics));
  }

  /** Returns the first source under a folder. */
  synchronized @Nullable DefinedFile firstFileIn(Path folder) {
    DefinedFile readme = fileAt(folder.resolve("README.md"));
    if (readme != null) {
      return readme;
    }
    DefinedFile first = firstByPath(folder);
    // A new file in the folder has the folder's name in its path, unless that is above its input.
    if (files.inputs().anyUnder(folder)) {
      model.files();
    }
    model.filesFor(folder);
    return first == null ? null : model.found(first);
  }

  private @Nullable DefinedFile firstByPath(Path folder) {
    for (Map.Entry<Path, DefinedFile> later :
        requireNonNull(filesByLocation).tailMap(folder).entrySet()) {
      if (later.getKey().startsWith(folder)) {
        return later.getValue();
      }
      if (!later.getKey().toString().startsWith(folder.toString())) {
        break;
      }
    }
    return null;
  }

  /** Returns the page of a source or, in a library's reference, the first that it heads. */
  synchronized @Nullable LinkedPage pageAt(Path source) {
    List<LinkedPage> pages = model.pages();
    if (byLocation == null) {
      byLocation = new HashMap<>();
      for (LinkedPage page : pages) {
        Path location = files.locate(page.file);
        if (location != null) {
          byLocation.putIfAbsent(location.toAbsolutePath().normalize(), page);
        }
      }
    }
    return byLocation.get(source.toAbsolutePath().normalize());
  }
}

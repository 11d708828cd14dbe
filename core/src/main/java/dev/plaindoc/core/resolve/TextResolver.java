package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.resolve.arrange.Arrangement;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.inventory.Inventories;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.track.Tracker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the text of topics each time it is read: links, snippets, images and inherited text. Its
 * fields hold what the classes that do this work have in common. Thread-safe.
 */
final class TextResolver {
  final LinkedProject documentation;
  private static final Pattern ANNOTATION = Pattern.compile("\\w: (\\w++)(?: =|$)");

  final Project settings;
  final CompiledLanguages syntaxes;
  final TrackedModel model;
  final Linker linker;
  final ProjectFiles files;
  final ImageFinder images;
  final Inventories inventories;
  final OutsideLinks outside;
  final TypeNames typeNames;
  private final Tracker tracker;
  private final Map<DefinedFile, FileAnchors> anchors = new ConcurrentHashMap<>();
  private @Nullable Map<Path, LinkedPage> byLocation;
  private @Nullable TreeMap<Path, DefinedFile> filesByLocation;

  TextResolver(
      LinkedProject documentation,
      TrackedModel model,
      Tracker tracker,
      int[] inputNumbers,
      Inventories inventories) {
    this.documentation = documentation;
    this.settings = documentation.settings();
    this.syntaxes = documentation.syntaxes();
    this.model = model;
    this.linker = new Linker(model);
    this.files = new ProjectFiles(settings, tracker);
    this.images = new ImageFinder(settings, files, inputNumbers);
    this.inventories = inventories;
    this.outside = new OutsideLinks(model, linker, inventories);
    this.typeNames = new TypeNames(this, tracker);
    this.tracker = tracker;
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
    return new Inheritance(this, topic, depth).summary(resolve(topic, own));
  }

  /** Returns a topic's blocks. */
  List<Markup> body(TopicShape topic) {
    // A section asks twice, for its text and for its notes.
    Map<Object, Object> answers = tracker.answers();
    if (answers.get(Body.class) instanceof Body last && last.topic.equals(topic)) {
      return last.blocks;
    }
    List<Markup> blocks = List.copyOf(body(topic, 0));
    answers.put(Body.class, new Body(topic, blocks));
    return blocks;
  }

  private record Body(TopicShape topic, List<Markup> blocks) {}

  /** Returns the blocks of a topic whose text has passed through so many overrides. */
  List<Markup> body(TopicShape topic, int depth) {
    if (topic.isAdded() && topic.title().equals(Arrangement.TO_DO_LIST)) {
      return toDoList();
    }
    List<TopicShape> others = model.furtherTexts(topic);
    List<Markup> body =
        topic.is(Trait.DOCUMENTED) || others.isEmpty()
            ? new Inheritance(this, topic, depth).body(resolve(topic, model.text(topic).body()))
            : List.of();
    for (TopicShape other : others) {
      body = new BodyParts(body).joinedWith(new BodyParts(body(other, depth)));
    }
    return depth == 0 && settings.isApiOnly() ? withHiddenType(topic, body) : body;
  }

  /** Appends the members of a variable's type to the variable's body, if that type has no page. */
  private List<Markup> withHiddenType(TopicShape topic, List<Markup> body) {
    boolean value = topic.is(TopicType.Role.CONSTANT) || topic.is(TopicType.Role.VARIABLE);
    Matcher annotation =
        value && topic.symbol().size() == 1 ? ANNOTATION.matcher(topic.code()) : null;
    TopicShape type =
        annotation != null && annotation.find() ? linker.type(topic, annotation.group(1)) : null;
    if (type == null || model.isShown(type)) {
      return body;
    }
    List<Markup> members = new ArrayList<>();
    for (TopicShape member : model.members(type)) {
      if (member.isDeclaration() && member.isVisible() && member.is(Trait.DOCUMENTED)) {
        members.add(
            Markup.of(
                Markup.Kind.CODE_BLOCK, member.code(), member.file().syntax().name(), List.of()));
        new BodyParts(body(member, 1))
            .description()
            .forEach(block -> members.add(block.withLines(0, 0)));
      }
    }
    return new BodyParts(body).with("Members of " + type.title(), members, List.of()).blocks();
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
                List.of(link), new BodyParts(body(topic, 0)).section(BodySections.TO_DO), 0));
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

package dev.plaindoc.core.parse;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.comment.Comment.Marker;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.Placement;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.ScopedName;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Handles the comments whose tags name their subject or its owner, such as Doxygen's {@code \fn} or
 * JSDoc's {@code memberof}.
 */
final class NamedSubjects {
  /** The most topics of one name that are compared, which keeps the time linear. */
  private static final int MOST_NAMESAKES = 200;

  private final FileInput source;
  private final DeclarationTree outline;
  private final CompiledLanguages syntaxes;
  private final List<DetachedComment> strays = new ArrayList<>();

  /** Each further signature, with the declaration that it stands before. */
  private final List<Map.Entry<TopicDraft, TopicDraft>> overloads = new ArrayList<>();

  /** A comment that is not about the declaration beside it. */
  private record DetachedComment(
      Description description, String subject, BodyLines origin, int offset) {}

  NamedSubjects(FileInput source, DeclarationTree outline, CompiledLanguages syntaxes) {
    this.source = source;
    this.outline = outline;
    this.syntaxes = syntaxes;
  }

  /**
   * Returns whether the description is dealt with, and so is not for the declarations beside it.
   */
  boolean take(Description found, BodyLines origin, List<TopicDraft> beside) {
    String subject = found.subject();
    TopicDraft declared = beside.isEmpty() ? null : beside.get(0);
    if (subject != null && (declared == null || !names(subject, declared))) {
      int offset = source.tokens().start(requireNonNull(origin.span()).first());
      strays.add(new DetachedComment(found, subject, origin, offset));
      return true;
    }
    if (declared == null) {
      return false;
    }
    if (!found.placement().overload().isEmpty()) {
      overloads.add(Map.entry(overload(declared, found, origin), declared));
      return true;
    }
    move(declared, found.placement());
    return false;
  }

  private static boolean names(String subject, TopicDraft draft) {
    return subject.isEmpty()
        ? draft.is(Role.FILE)
        : Symbols.bareName(Symbols.parse(subject)).equals(draft.bareName());
  }

  private TopicDraft overload(TopicDraft declared, Description found, BodyLines origin) {
    TopicDraft topic =
        new TopicDraft(
            declared.type,
            declared.title,
            declared.segments,
            declared.offset,
            declared.lines.name());
    int parameters = declared.code.indexOf('(');
    topic.code =
        (parameters < 0 ? declared.code : declared.code.substring(0, parameters))
            + found.placement().overload();
    topic.name = declared.name;
    topic.written = declared.written;
    topic.lines = declared.lines;
    topic.traits = declared.traits;
    topic.visibility = declared.visibility;
    topic.describe(found, origin);
    topic.declaration = declared.declaration;
    return topic;
  }

  /** A tag can make a class of a variable or a function, but not a variable of a class. */
  private void move(TopicDraft declared, Placement placement) {
    if (placement.retypes() && !declared.is(Role.CONTAINER)) {
      TopicType type = syntaxes.type(placement.type());
      if (type.role() == Role.CONTAINER
          ? !declared.is(Role.CALLABLE)
          : !declared.is(Role.CALLABLE) || type.role() == Role.CALLABLE) {
        declared.type = type;
      }
    }
    List<String> owner = placement.owner().isEmpty() ? List.of() : Symbols.parse(placement.owner());
    if (!owner.isEmpty() && !Symbols.endsWith(declared.name.scope(), owner)) {
      declared.name = ScopedName.in(owner, declared.segments);
      declared.written = declared.name;
    }
  }

  /** Returns the topics that only comments declare. */
  List<TopicDraft> finish() {
    overloads.forEach(
        overload ->
            outline.drafts().add(outline.drafts().indexOf(overload.getValue()), overload.getKey()));
    List<TopicDraft> topics = new ArrayList<>();
    Map<String, List<TopicDraft>> byName = new HashMap<>();
    for (TopicDraft draft : strays.isEmpty() ? List.<TopicDraft>of() : outline.drafts()) {
      if (!draft.dropped) {
        byName
            .computeIfAbsent(draft.is(Role.FILE) ? "" : draft.bareName(), name -> new ArrayList<>())
            .add(draft);
      }
    }
    for (DetachedComment stray : strays) {
      List<String> name = nameOf(stray);
      List<TopicDraft> namesakes =
          byName.computeIfAbsent(
              name.isEmpty() ? "" : Symbols.bareName(name), absent -> new ArrayList<>());
      TopicDraft subject = among(namesakes, name, stray.description.placement().prototype());
      if (subject == null) {
        subject = newSubject(stray, name, topics);
        namesakes.add(subject);
      }
      subject.describe(stray.description, stray.origin);
    }
    return topics;
  }

  private static List<String> nameOf(DetachedComment stray) {
    String owner = stray.description.placement().owner();
    List<String> name = stray.subject.isEmpty() ? List.of() : Symbols.parse(stray.subject);
    return owner.isEmpty() || name.size() != 1 ? name : Symbols.join(Symbols.parse(owner), name);
  }

  /**
   * Returns the topic that a comment names. Of several overloads, the one with matching parameters
   * is preferred.
   */
  private static @Nullable TopicDraft among(
      List<TopicDraft> namesakes, List<String> name, String prototype) {
    TopicDraft first = null;
    for (TopicDraft draft : namesakes.subList(0, Math.min(MOST_NAMESAKES, namesakes.size()))) {
      List<String> scope =
          draft.declaration == null
              ? draft.segments.subList(0, draft.segments.size() - 1)
              : draft.name.scope();
      if (name.size() <= 1 || Symbols.last(scope).equals(name.get(name.size() - 2))) {
        if (parameters(draft.code).equals(parameters(prototype))) {
          return draft;
        }
        first = first == null && (draft.declaration != null || prototype.isEmpty()) ? draft : first;
      }
    }
    return first;
  }

  private static String parameters(String code) {
    return code.replaceAll("^[^(]*+|=[^,)]*+|\\s|[^)]*+$", "");
  }

  private TopicDraft newSubject(DetachedComment stray, List<String> name, List<TopicDraft> topics) {
    boolean file = name.isEmpty();
    List<TopicDraft> declared = outline.drafts();
    // The POD of a module is about its package.
    if (file && stray.origin.marker() == Marker.RAW && !declared.isEmpty()) {
      TopicDraft first = declared.get(0);
      if (first.startsScope() && !first.dropped) {
        return first;
      }
    }
    String stated = stray.description.placement().type();
    TopicType type = syntaxes.type(file ? "File" : stated.isEmpty() ? "Generic" : stated);
    String title = file ? source.fileName() : stated.isEmpty() ? stray.subject : Symbols.last(name);
    TopicDraft subject =
        new TopicDraft(
            type,
            title,
            file ? Symbols.parse(title) : name,
            file ? -1 : stray.offset,
            stray.origin.firstLine());
    // Unlike a header, a tag that declares a class does not take in the topics after it.
    subject.end = stray.offset + 1;
    subject.code = stray.description.placement().prototype();
    if (!stated.isEmpty() && !stray.description.placement().retypes()) {
      // Another file may well declare it.
      subject.with(Trait.SECONDARY);
    }
    topics.add(subject);
    return subject;
  }
}

package dev.plaindoc.core.parse;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.syntax.PrototypeFinder;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.TopicLines;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Matches topics that have headers to their declarations, or else finds a prototype for them in the
 * code.
 */
final class HeaderMatcher {
  private final FileInput source;
  private final DeclarationTree outline;
  private boolean matched;

  /** The last topic of a comment, and what the statement after the comment declares. */
  record Lead(TopicDraft topic, CommentSpan span, List<TopicDraft> declared) {}

  HeaderMatcher(FileInput source, DeclarationTree outline) {
    this.source = source;
    this.outline = outline;
  }

  /** Matches the topics, and returns whether any header was matched to a declaration. */
  boolean match(List<TopicDraft> topics, List<Lead> leads) {
    // A class and its constructor may both be documented above one declaration.
    for (boolean alike : new boolean[] {true, false}) {
      for (int i = leads.size() - 1; i >= 0; i--) {
        matchFollowing(leads.get(i), alike);
      }
    }
    PrototypeFinder finder = new PrototypeFinder(source.tokens(), source.syntax());
    for (int i = 0; i < leads.size(); i++) {
      int limit = i + 1 < leads.size() ? leads.get(i + 1).span.first() : source.tokens().count();
      findPrototype(finder, leads.get(i), limit);
    }
    if (!topics.isEmpty() && !outline.drafts().isEmpty()) {
      matchElsewhere(topics);
    }
    return matched;
  }

  private void matchFollowing(Lead lead, boolean alike) {
    TopicDraft topic = lead.topic;
    if (topic.declaration != null || topic.list) {
      return;
    }
    for (TopicDraft declared : lead.declared) {
      boolean file = topic.is(Role.FILE) && declared.is(Role.FILE);
      if (!declared.dropped
          && (file || (!topic.isProse() && hasSameName(topic, declared)))
          && (!alike || topic.startsScope() == declared.startsScope())) {
        join(topic, declared);
        return;
      }
    }
  }

  /** Returns whether a header names the declaration below its comment. */
  static boolean namesItsDeclaration(Lead lead) {
    return !lead.topic.isProse()
        && lead.declared.stream().anyMatch(declared -> hasSameName(lead.topic, declared));
  }

  private static boolean hasSameName(TopicDraft topic, TopicDraft declared) {
    return key(topic.bareName()).equals(key(declared.bareName()))
        || topic.title.equals(declared.title);
  }

  /** A title may leave out a sigil, add type arguments, or differ in case and spacing. */
  private static String key(String name) {
    int start = name.length() > 1 && "$@%`".indexOf(name.charAt(0)) >= 0 ? 1 : 0;
    int angle = name.endsWith(">") && !name.startsWith("operator") ? name.indexOf('<') : -1;
    String bare = name.substring(start, angle > start ? angle : name.length());
    return bare.replace(" ", "").toLowerCase(Locale.ROOT);
  }

  private void join(TopicDraft topic, TopicDraft declared) {
    topic.absorb(declared);
    matched = true;
  }

  private void findPrototype(PrototypeFinder finder, Lead lead, int limit) {
    TopicDraft topic = lead.topic;
    if (topic.code.isEmpty() && !topic.list && !topic.dropped) {
      String code = finder.find(topic.type.name(), lead.span.next(), limit);
      List<String> name = new ArrayList<>(topic.segments.subList(0, topic.segments.size() - 1));
      name.add(topic.bareName());
      if (name.size() > 1 && "$@%".indexOf(topic.title.charAt(0)) >= 0) {
        // In "$Farm::sheep" the sigil is the variable's, and the code need not name the package.
        name = List.of(topic.title.charAt(0) + topic.bareName());
      }
      topic.code = PrototypeFinder.mentions(code, name) ? code : "";
      Tokens tokens = source.tokens();
      int first = lead.span.next();
      if (!topic.code.isEmpty()) {
        topic.lines =
            new TopicLines(
                topic.lines.name(),
                tokens.line(first),
                tokens.line(DeclarationEnds.last(tokens, first)));
      } else if (first == lead.span.last() + 1 && isOtherName(topic, lead, code)) {
        topic.with(Trait.MISMATCHED);
      }
    }
  }

  /**
   * Returns whether the code below a header declares something of another name. A constructor's
   * header may name its class.
   */
  private boolean isOtherName(TopicDraft topic, Lead lead, String code) {
    if (source.syntax().parser() == null) {
      return topic.is(Role.CALLABLE) && code.indexOf('(') > 0 && code.indexOf('=') < 0;
    }
    TopicDraft below = lead.declared.isEmpty() ? null : lead.declared.get(0);
    return below != null
        && !below.dropped
        && below.type.equals(topic.type)
        && !Symbols.last(below.name.scope()).equals(topic.bareName());
  }

  /**
   * Matches the remaining topics by name to declarations anywhere in the file, first in the class
   * that the comments are in.
   */
  private void matchElsewhere(List<TopicDraft> topics) {
    Map<String, Deque<TopicDraft>> unclaimed = new HashMap<>();
    for (TopicDraft declared : outline.drafts()) {
      if (!declared.dropped && !declared.is(Trait.DOCUMENTED)) {
        String key = Symbols.last(declared.name.scope()) + " " + declared.bareName();
        unclaimed.computeIfAbsent(key, absent -> new ArrayDeque<>()).add(declared);
      }
    }
    Regions packages = new Regions(outline.packages());
    Regions types = Regions.ofTypes(outline.drafts());
    String stated = "";
    for (TopicDraft topic : topics) {
      int size = topic.segments.size();
      String inPackage = Symbols.last(packages.symbolAt(topic.offset));
      List<String> owners =
          size > 1
              ? List.of(topic.segments.get(size - 2))
              : List.of(stated, Symbols.last(types.symbolAt(topic.offset)), inPackage);
      if (topic.declaration == null && !topic.isProse() && !topic.list) {
        claim(topic, owners, unclaimed);
      }
      for (TopicDraft entry : topic.entries) {
        List<String> entryOwners = new ArrayList<>(owners);
        entryOwners.add(0, topic.bareName());
        claim(entry, entryOwners, unclaimed);
      }
      if (!topic.dropped && topic.type.scope() == TopicType.Scope.END) {
        stated = "";
      } else if (!topic.dropped && topic.startsScope()) {
        stated = topic.bareName();
      }
    }
  }

  private void claim(
      TopicDraft topic, List<String> owners, Map<String, Deque<TopicDraft>> unclaimed) {
    for (String owner : owners) {
      Deque<TopicDraft> candidates = unclaimed.get(owner + " " + topic.bareName());
      if (candidates != null && !candidates.isEmpty()) {
        if (topic.startsScope() || !candidates.getFirst().startsScope()) {
          join(topic, candidates.removeFirst());
          return;
        }
      }
    }
  }
}

package dev.plaindoc.languages.sites;

import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.languages.sites.OldAddress.Kind;
import dev.plaindoc.languages.sites.OldAddress.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the topics that another generator's names stand for. Immutable. */
final class OldNames {
  private static final Pattern SEPARATOR = Pattern.compile("[./]");

  /** The most names of subprojects, or segments of an entry file's, that stand before a name. */
  private static final int LONGEST_PREFIX = 3;

  private final Map<String, List<Named>> byLastSegment = new HashMap<>();

  private record Named(List<String> name, ResolvedTopic topic) {}

  /** Indexes the topics of some pages by their public names and symbols. */
  OldNames(List<Page> pages) {
    for (Page page : pages) {
      for (ResolvedTopic topic :
          page.kind() == Page.Kind.GUIDE ? List.<ResolvedTopic>of() : page.topics()) {
        add(topic);
        topic.entries().forEach(this::add);
      }
    }
  }

  private void add(ResolvedTopic topic) {
    if (topic.type().role() != TopicType.Role.GROUP) {
      topic.publicNames().forEach(name -> add(name, topic));
      add(topic.symbol(), topic);
    }
  }

  private void add(List<String> name, ResolvedTopic topic) {
    List<String> segments =
        SEPARATOR
            .splitAsStream(String.join(".", name).replace(" ", ""))
            .filter(segment -> !segment.isEmpty())
            .toList();
    byLastSegment
        .computeIfAbsent(last(segments), key -> new ArrayList<>())
        .add(new Named(segments, topic));
  }

  static String last(List<String> name) {
    return name.isEmpty() ? "" : name.get(name.size() - 1);
  }

  private static boolean endsWith(List<String> name, List<String> end) {
    return name.size() >= end.size()
        && name.subList(name.size() - end.size(), name.size()).equals(end);
  }

  /** Returns the topic of the first segments of an address's name, which may be inherited. */
  Optional<ResolvedTopic> find(OldAddress address, int length) {
    List<String> name =
        address.name().subList(0, length).stream().map(word -> word.replace(" ", "")).toList();
    boolean prefixed = address.style() == Style.TYPEDOC || address.style() == Style.DOKKA;
    Kind kind = length < address.name().size() ? Kind.TYPE : address.kind();
    for (int from = 0; from < length && from <= (prefixed ? LONGEST_PREFIX : 0); from++) {
      List<String> end = name.subList(from, length);
      String prefix = letters(name.subList(0, from));
      Optional<ResolvedTopic> best =
          byLastSegment.getOrDefault(last(end), List.of()).stream()
              .filter(each -> endsWith(each.name, end) && !isInOtherType(each, end))
              .min(
                  Comparator.comparing((Named each) -> kindOf(each.topic) != kind)
                      .thenComparing(each -> !letters(each.name).endsWith(prefix + letters(end)))
                      .thenComparing(each -> each.name.size())
                      .thenComparing(each -> -fit(each.topic, address.parameters())))
              .map(Named::topic);
      if (best.isPresent()) {
        return best;
      }
    }
    return length < 2 || length < address.name().size()
        ? Optional.empty()
        : find(address, length - 1).flatMap(type -> inherited(type, last(name)));
  }

  /** A name without a scope is that of no member, though it may be that of an enum's value. */
  private static boolean isInOtherType(Named named, List<String> end) {
    return end.size() == 1
        && named.name.size() > 1
        && named
            .topic
            .owner()
            .filter(
                owner ->
                    owner.type().has(TopicType.Flag.CLASS_HIERARCHY)
                        && owner.page().kind() != Page.Kind.MODULE)
            .isPresent();
  }

  private static Optional<ResolvedTopic> inherited(ResolvedTopic type, String name) {
    return type.allMembers().stream()
        .filter(member -> last(member.name()).equals(name))
        .map(Entity::topic)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static String letters(List<String> name) {
    return String.join("", name).replaceAll("[_@-]", "");
  }

  private static Kind kindOf(ResolvedTopic topic) {
    if (topic.page().kind() == Page.Kind.MODULE && topic.page().topics().get(0).equals(topic)) {
      return Kind.MODULE;
    }
    return topic.type().role() == TopicType.Role.CONTAINER ? Kind.TYPE : Kind.OTHER;
  }

  /** Counts the parameters' types and names that are in another generator's spelling of them. */
  private static int fit(ResolvedTopic topic, String parameters) {
    if (parameters.isEmpty()) {
      return 0;
    }
    String theirs = parameters.replace(" ", "");
    int fit = -theirs.length();
    for (Parameter own : topic.prototype().map(Prototype::parameters).orElse(List.of())) {
      String spelled = (own.type().orElse("") + own.name()).replace(" ", "");
      fit += theirs.contains(spelled) ? spelled.length() : -1;
    }
    return fit;
  }
}

package dev.plaindoc.core.resolve.inventory;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.inventory.OldAddress.Kind;
import dev.plaindoc.core.resolve.inventory.OldAddress.Style;
import dev.plaindoc.core.topic.Symbols;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the topics that another generator's names stand for. Immutable. */
public final class OldNames {
  private static final Splitter SEGMENTS = Splitter.on(CharMatcher.anyOf("./")).omitEmptyStrings();

  /** The most names of subprojects, or segments of an entry file's, that stand before a name. */
  private static final int LONGEST_PREFIX = 3;

  private final ListMultimap<String, Named> byLastSegment = ArrayListMultimap.create();

  private record Named(List<String> name, ResolvedTopic topic) {}

  /** Indexes the topics of some pages by their public names and symbols. */
  public OldNames(List<Page> pages) {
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
    List<String> segments = SEGMENTS.splitToList(String.join(".", name).replace(" ", ""));
    byLastSegment.put(Symbols.last(segments), new Named(segments, topic));
  }

  /** Returns the topic of the first segments of an address's name, which may be inherited. */
  public Optional<ResolvedTopic> find(OldAddress address, int length) {
    List<String> name =
        address.name().subList(0, length).stream().map(word -> word.replace(" ", "")).toList();
    boolean prefixed = address.style() == Style.TYPEDOC || address.style() == Style.DOKKA;
    Kind kind = length < address.name().size() ? Kind.TYPE : address.kind();
    for (int from = 0; from < length && from <= (prefixed ? LONGEST_PREFIX : 0); from++) {
      List<String> end = name.subList(from, length);
      String prefix = letters(name.subList(0, from));
      Optional<ResolvedTopic> best =
          byLastSegment.get(Symbols.last(end)).stream()
              .filter(each -> Symbols.endsWith(each.name, end) && !isInOtherType(each, end))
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
        : find(address, length - 1).flatMap(type -> inherited(type, Symbols.last(name)));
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
        .filter(member -> Symbols.last(member.name()).equals(name))
        .map(Entity::topic)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static String letters(List<String> name) {
    return CharMatcher.anyOf("_-@").removeFrom(String.join("", name));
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

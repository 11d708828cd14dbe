package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.arrange.SiteLayout;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.Trait;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The indexes of a project. They are sorted when first read, which most rebuilds never do. */
final class Indexes {
  /** The type among whose topics enums are listed, as in Natural Docs. */
  static final String INDEX_OF_ENUMS = "Type";

  private final ModelQueries model;
  private final CompiledLanguages syntaxes;
  private final Map<TopicType, List<Line>> byType = new HashMap<>();
  private @Nullable List<Line> sorted;

  Indexes(ModelQueries model, CompiledLanguages syntaxes) {
    this.model = model;
    this.syntaxes = syntaxes;
  }

  /**
   * Returns the general index, an index for each topic type in use and, in a library that has any,
   * the index of deprecated topics.
   */
  List<Index> candidates(boolean library) {
    boolean deprecated = false;
    Set<TopicType> used = new HashSet<>();
    TopicType previous = null;
    for (LinkedPage page : model.everything()) {
      for (LinkedTopic topic : page.everyTopic) {
        TopicType type = indexedAs(topic);
        deprecated |= type != null && topic.shape.is(Trait.DEPRECATED);
        if (type != null && !type.equals(previous)) {
          used.add(type);
          previous = type;
        }
      }
    }
    List<Index> indexes = new ArrayList<>();
    List<TopicType> types =
        syntaxes.configuration().topicTypes().all().stream().filter(used::contains).toList();
    Iterator<String> addresses = SiteLayout.indexesOf(types, library).iterator();
    if (!used.isEmpty()) {
      indexes.add(new Listing(null, "Everything", SiteLayout.GENERAL_INDEX, this::lines));
    }
    for (TopicType type : types) {
      indexes.add(
          new Listing(
              type,
              type.pluralName(),
              addresses.next(),
              () ->
                  library && type.role() == TopicType.Role.CONSTANT
                      ? constants(type)
                      : linesOf(type)));
    }
    if (library && deprecated) {
      indexes.add(
          new Listing(null, "Deprecated", SiteLayout.DEPRECATED_INDEX, this::deprecatedLines));
    }
    return indexes;
  }

  /**
   * Returns the type in whose index a topic is listed, or null for none. An enum is listed among
   * the types, a list topic only by its entries, and a module not at all.
   */
  private @Nullable TopicType indexedAs(LinkedTopic topic) {
    TopicType type = topic.type();
    if (topic.shape.is(TopicType.Role.FILE) && !model.head(topic.page).isOfFile()) {
      return null;
    }
    if (!topic.listed.isEmpty() && topic.listed.get(0).type().equals(type)) {
      return null;
    }
    if (!type.has(TopicType.Flag.INDEX) && type.has(TopicType.Flag.ENUM)) {
      type = syntaxes.type(INDEX_OF_ENUMS);
    }
    return type.has(TopicType.Flag.INDEX) ? type : null;
  }

  private synchronized List<Line> lines() {
    if (sorted == null) {
      Map<String, Line> byName = new HashMap<>();
      for (LinkedPage page : model.everything()) {
        for (LinkedTopic topic : page.everyTopic) {
          if (indexedAs(topic) != null) {
            add(topic, byName);
          }
        }
      }
      sorted = new ArrayList<>(byName.values());
      Collections.sort(sorted);
      for (Line line : sorted) {
        line.settle();
        file(line);
      }
    }
    return sorted;
  }

  /** Adds a line to the index of each type that it has topics of. */
  private void file(Line line) {
    TopicType first = requireNonNull(indexedAs(line.members.get(0)));
    if (line.members.size() == 1) {
      byType.computeIfAbsent(first, key -> new ArrayList<>()).add(line);
      return;
    }
    Map<TopicType, List<LinkedTopic>> parts = new HashMap<>(2);
    for (LinkedTopic topic : line.members) {
      parts.computeIfAbsent(requireNonNull(indexedAs(topic)), type -> new ArrayList<>()).add(topic);
    }
    parts.forEach(
        (type, topics) ->
            byType
                .computeIfAbsent(type, key -> new ArrayList<>())
                .add(parts.size() == 1 ? line : new Line(line.prefix, line.name, topics)));
  }

  private List<Index.Entry> deprecatedLines() {
    Map<String, Line> byName = new HashMap<>();
    for (LinkedPage page : model.everything()) {
      for (LinkedTopic topic : page.everyTopic) {
        if (topic.shape.is(Trait.DEPRECATED) && indexedAs(topic) != null) {
          add(topic, byName);
        }
      }
    }
    List<Index.Entry> entries = new ArrayList<>();
    for (Line line : byName.values().stream().sorted().toList()) {
      List<LinkedTopic> overloads = new ArrayList<>(line.members);
      overloads.sort((one, other) -> compare(one.scope(), other.scope()));
      line.settle();
      entries.add(DetailedEntry.deprecated(line, overloads));
    }
    return entries;
  }

  private List<Index.Entry> constants(TopicType type) {
    return linesOf(type).stream().map(line -> DetailedEntry.constants(line, line.members)).toList();
  }

  private synchronized List<Line> linesOf(TopicType type) {
    return lines().isEmpty() ? List.of() : byType.getOrDefault(type, List.of());
  }

  private static void add(LinkedTopic topic, Map<String, Line> byName) {
    String name = topic.title();
    Language language = topic.shape.file().syntax().language();
    String prefix = "";
    if (!language.ignoredPrefixes().isEmpty()) {
      for (String type : List.of("", topic.type().name().toLowerCase(Locale.ROOT))) {
        for (String ignored : language.ignoredPrefixes().getOrDefault(type, List.of())) {
          boolean longer = ignored.length() > prefix.length() && ignored.length() < name.length();
          prefix = longer && name.startsWith(ignored) ? ignored : prefix;
        }
      }
    }
    String key = prefix.isEmpty() ? name : prefix + "\n" + name;
    Line line = byName.get(key);
    if (line == null) {
      line = new Line(prefix, name.substring(prefix.length()), new ArrayList<>(2));
      byName.put(key, line);
    }
    line.members.add(topic);
  }

  /** Orders symbols by their segments, whatever the case. */
  static int compare(List<String> one, List<String> other) {
    for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
      if (!one.get(i).equals(other.get(i))) {
        int order = one.get(i).compareToIgnoreCase(other.get(i));
        return order != 0 ? order : one.get(i).compareTo(other.get(i));
      }
    }
    return one.size() - other.size();
  }

  private final class Listing implements Index {
    private final @Nullable TopicType type;
    private final String title;
    private final String address;
    private final Supplier<List<? extends Entry>> lines;

    Listing(
        @Nullable TopicType type,
        String title,
        String address,
        Supplier<List<? extends Entry>> lines) {
      this.lines = lines;
      this.type = type;
      this.title = title;
      this.address = address;
    }

    @Override
    public Optional<TopicType> type() {
      return Optional.ofNullable(type);
    }

    @Override
    public String title() {
      return title;
    }

    @Override
    public String address() {
      return address;
    }

    @Override
    public List<Entry> entries() {
      return model.fromAllShapes(Collections.unmodifiableList(lines.get()));
    }
  }

  private static final class Line implements Index.Entry, Comparable<Line> {
    final String prefix;
    final String name;
    final List<LinkedTopic> members;
    private final String key;

    Line(String prefix, String name, List<LinkedTopic> members) {
      this.prefix = prefix;
      this.name = name;
      this.members = members;
      String lower = name.toLowerCase(Locale.ROOT);
      boolean ascii = lower.isEmpty() || lower.charAt(0) < 128;
      String folded = ascii ? lower : Normalizer.normalize(lower, Normalizer.Form.NFD);
      int first = folded.isEmpty() ? ' ' : folded.codePointAt(0);
      key = (Character.isLetter(first) ? "2" : Character.isDigit(first) ? "1" : "0").concat(folded);
    }

    /** Sorts the topics and keeps the first of each set of overloads. */
    void settle() {
      if (members.size() > 1) {
        members.sort((one, other) -> compare(one.scope(), other.scope()));
        List<LinkedTopic> all = new ArrayList<>(members);
        members.clear();
        LinkedTopic last = null;
        for (LinkedTopic topic : all) {
          if (last == null
              || last.shape.nameNumber() != topic.shape.nameNumber()
              || !last.page.equals(topic.page)
              || !last.type().equals(topic.type())) {
            members.add(topic);
          }
          last = topic;
        }
      }
    }

    @Override
    public int compareTo(Line other) {
      int order = key.compareTo(other.key);
      order = order != 0 ? order : name.compareTo(other.name);
      return order != 0 ? order : prefix.compareTo(other.prefix);
    }

    @Override
    public String heading() {
      return switch (key.charAt(0)) {
        case '0' -> "$#!";
        case '1' -> "0-9";
        default -> Character.toString(Character.toUpperCase(key.codePointAt(1)));
      };
    }

    @Override
    public String prefix() {
      return prefix;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public List<ResolvedTopic> topics() {
      return Collections.unmodifiableList(members);
    }

    @Override
    public List<Outline.Item> lines() {
      return List.of();
    }
  }
}

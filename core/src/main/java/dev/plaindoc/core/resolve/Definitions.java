package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.Name;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which topics each name stands for. Immutable once made. */
final class Definitions {
  private final List<LinkedPage> pages;
  private final SymbolTable table;
  private final Buckets byName;
  private final Map<Integer, Map<List<String>, List<LinkedTopic>>> byTypes =
      new ConcurrentHashMap<>();
  private @Nullable Buckets byScope;

  Definitions(List<LinkedPage> pages, int topicCount) {
    this.pages = pages;
    table = new SymbolTable(topicCount);
    byName = new Buckets(topicCount);
    for (LinkedPage page : pages) {
      LinkedTopic previous = null;
      for (LinkedTopic topic : page.everyTopic) {
        define(topic, previous);
        previous = topic;
      }
    }
    byName.sort(table.size());
  }

  private void define(LinkedTopic topic, @Nullable LinkedTopic previous) {
    Name name = topic.source.name();
    Name written = topic.source.written();
    boolean sibling = previous != null && previous.scope().equals(name.scope());
    topic.scope =
        sibling ? requireNonNull(previous).scope : table.add(SymbolTable.ROOT, name.scope(), 0);
    topic.name = add(topic, topic.scope, name);
    topic.writtenScope = topic.scope;
    topic.writtenName = topic.name;
    if (topic.is(Trait.HEADED) && !written.scope().equals(name.scope())) {
      topic.writtenScope = table.add(SymbolTable.ROOT, written.scope(), 0);
    }
    if (topic.is(Trait.HEADED) && !written.symbol().equals(name.symbol())) {
      topic.writtenName = add(topic, SymbolTable.ROOT, Name.global(written.symbol()));
    }
  }

  /** A title with parameters also answers to its bare name. */
  private int add(LinkedTopic topic, int scope, Name name) {
    int number = table.add(scope, name.symbol(), name.scope().size());
    byName.add(number, topic);
    String last = Symbols.last(name.symbol());
    String bare = Symbols.withoutParameters(last);
    if (bare.length() < last.length()) {
      byName.add(table.add(table.scopeOf(number), bare), topic);
    }
    return number;
  }

  SymbolTable table() {
    return table;
  }

  /** Returns the topics of a name, in the order of the pages. */
  List<LinkedTopic> of(int name) {
    return byName.get(name);
  }

  /** Returns the topics of a name that have exactly some types of parameter. */
  List<LinkedTopic> overloads(int name, Signature parameters) {
    return byTypes
        .computeIfAbsent(
            name,
            key ->
                of(key).stream().collect(Collectors.groupingBy(topic -> topic.signature().types())))
        .getOrDefault(parameters.types(), List.of());
  }

  boolean isDefined(int name) {
    return name != SymbolTable.NONE && byName.starts[name] < byName.starts[name + 1];
  }

  synchronized List<LinkedTopic> membersOf(int name) {
    if (byScope == null) {
      byScope = new Buckets(byName.count);
      for (LinkedPage page : pages) {
        for (LinkedTopic topic : page.everyTopic) {
          if (!topic.type().name().equals("Group")) {
            byScope.add(topic.scope, topic);
          }
        }
      }
      byScope.sort(table.size());
    }
    return byScope.get(name);
  }

  /** Topics under numbers, in one array by way of a counting sort. */
  private static final class Buckets {
    private int[] keys;
    private LinkedTopic[] topics;
    private int[] starts = new int[0];
    private int count;

    Buckets(int expected) {
      keys = new int[expected + 1];
      topics = new LinkedTopic[expected + 1];
    }

    void add(int key, LinkedTopic topic) {
      if (count == keys.length) {
        keys = Arrays.copyOf(keys, count * 2);
        topics = Arrays.copyOf(topics, count * 2);
      }
      keys[count] = key;
      topics[count++] = topic;
    }

    void sort(int keyCount) {
      starts = new int[keyCount + 2];
      for (int i = 0; i < count; i++) {
        starts[keys[i] + 2]++;
      }
      for (int key = 2; key < starts.length; key++) {
        starts[key] += starts[key - 1];
      }
      LinkedTopic[] sorted = new LinkedTopic[count];
      for (int i = 0; i < count; i++) {
        sorted[starts[keys[i] + 1]++] = topics[i];
      }
      topics = sorted;
    }

    List<LinkedTopic> get(int key) {
      return starts[key + 1] - starts[key] == 1
          ? List.of(topics[starts[key]])
          : Arrays.asList(topics).subList(starts[key], starts[key + 1]);
    }
  }
}

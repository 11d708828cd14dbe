package dev.plaindoc.core.resolve.define;

import com.google.common.base.Suppliers;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.ScopedName;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The topics of a project, and which of them each name stands for. Immutable. */
public final class Definitions {
  private final List<DefinedFile> files = new ArrayList<>();
  private final List<TopicShape> all = new ArrayList<>();
  private final SymbolTable table;
  private final Buckets byName;
  private final Supplier<Buckets> bySegment = Suppliers.memoize(this::indexSegments);
  private final Map<Integer, ListMultimap<List<String>, TopicShape>> byTypes =
      new ConcurrentHashMap<>();

  /** Numbers the topics of some files. */
  public Definitions(List<SourceFile> parsed) {
    int count = 0;
    for (SourceFile file : parsed) {
      count += file.content().size();
    }
    table = new SymbolTable(count);
    byName = new Buckets(count);
    for (SourceFile source : parsed) {
      DefinedFile file = new DefinedFile(files.size(), source);
      files.add(file);
      for (int i = 0; i < source.content().size(); i++) {
        file.add(define(file, source.content().get(i), new TopicShape.Slot(i, -1)));
      }
    }
    byName.sort(table.size());
  }

  private TopicShape define(DefinedFile file, SourceTopic topic, TopicShape.Slot slot) {
    ScopedName name = topic.name();
    ScopedName written = topic.written();
    TopicShape previous = all.isEmpty() ? null : all.get(all.size() - 1);
    int scope =
        previous != null && Symbols.areEqual(previous.scope(), name.scope())
            ? previous.scopeNumber()
            : table.add(SymbolTable.ROOT, name.scope(), 0);
    int number = table.add(scope, name.symbol(), name.scope().size());
    boolean headed = topic.is(Trait.HEADED);
    TopicShape.Numbers numbers =
        new TopicShape.Numbers(
            number,
            scope,
            headed ? table.add(SymbolTable.ROOT, written.symbol(), 0) : number,
            headed ? table.add(SymbolTable.ROOT, written.scope(), 0) : scope);
    List<TopicShape> entries = topic.entries().isEmpty() ? List.of() : new ArrayList<>();
    TopicShape shape = new TopicShape(all.size(), file, topic, slot, numbers, entries);
    all.add(shape);
    add(shape, number, name.symbol());
    if (numbers.writtenName() != number) {
      add(shape, numbers.writtenName(), written.symbol());
    }
    for (int i = 0; i < topic.entries().size() && slot.entry() < 0; i++) {
      entries.add(define(file, topic.entries().get(i), new TopicShape.Slot(slot.topic(), i)));
    }
    return shape;
  }

  /** Indexes a topic by its name. A name that ends in parameters is also indexed without them. */
  private void add(TopicShape topic, int number, List<String> symbol) {
    byName.add(number, topic);
    String bare = Symbols.bareName(symbol);
    if (bare.length() < Symbols.last(symbol).length()) {
      byName.add(table.add(table.scopeOf(number), bare), topic);
    }
  }

  /** Returns the files, sorted by input folder and path. */
  public List<DefinedFile> files() {
    return files;
  }

  /** Returns every topic and entry, by number. */
  public List<TopicShape> all() {
    return all;
  }

  /** Returns the numbers of the names. */
  public SymbolTable table() {
    return table;
  }

  /** Returns the topics of a name, in the order of the files. */
  public List<TopicShape> at(int name) {
    return name == SymbolTable.NONE ? List.of() : byName.get(name);
  }

  /** Returns the topics of all names that end in a segment. */
  public List<TopicShape> endingIn(String segment) {
    int number = table.segment(segment);
    return number == SymbolTable.NONE ? List.of() : bySegment.get().get(number);
  }

  private Buckets indexSegments() {
    Buckets index = new Buckets(all.size());

    for (int name = SymbolTable.ROOT + 1; name < table.size(); name++) {
      for (TopicShape topic : at(name)) {
        index.add(table.lastSegment(name), topic);
      }
    }
    index.sort(table.segmentCount());
    return index;
  }

  /** Returns the topics of a name whose parameter types match exactly. */
  public List<TopicShape> overloads(int name, ParameterTypes parameters) {
    return byTypes
        .computeIfAbsent(
            name, key -> Multimaps.index(at(key), topic -> topic.parameterTypes().types()))
        .get(parameters.types());
  }

  /** A multimap from small ints to topics, which a counting sort lays out in one array. */
  private static final class Buckets {
    private int[] keys;
    private TopicShape[] topics;
    private int[] starts = new int[0];
    private int count;

    Buckets(int expected) {
      keys = new int[expected + 1];
      topics = new TopicShape[expected + 1];
    }

    void add(int key, TopicShape topic) {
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
      TopicShape[] sorted = new TopicShape[count];
      for (int i = 0; i < count; i++) {
        sorted[starts[keys[i] + 1]++] = topics[i];
      }
      topics = sorted;
    }

    List<TopicShape> get(int key) {
      if (starts[key + 1] == starts[key]) {
        return List.of();
      }
      return starts[key + 1] - starts[key] == 1
          ? List.of(topics[starts[key]])
          : Arrays.asList(topics).subList(starts[key], starts[key + 1]);
    }
  }
}

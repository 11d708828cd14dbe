package dev.plaindoc.benchmarks;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MarkupVisitor;
import dev.plaindoc.api.model.ParsedFile;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Looks up each link of java.base in its topic's scope and then in those around it, in the symbol
 * table and in a map of joined strings. Both know a topic's scopes beforehand.
 */
@State(Scope.Benchmark)
public class SymbolTableBenchmark {
  private final SymbolTable table = new SymbolTable(1 << 16);
  private final BitSet defined = new BitSet();
  private final Map<String, Topic> joined = new HashMap<>();
  private final List<Link> links = new ArrayList<>();

  /** A link, with its scopes from the inside out. */
  private record Link(List<String> name, int scope, List<String> prefixes) {}

  /** Fills both tables, and makes sure that they agree. */
  public SymbolTableBenchmark() {
    Project project = Project.builder().input(Inputs.folder("java.base")).build();
    for (ParsedFile file : Plaindoc.create().parse(project).files()) {
      file.topics().forEach(this::add);
    }
    if (plaindoc() != hashMap()) {
      throw new IllegalStateException(plaindoc() + " links found beside " + hashMap());
    }
  }

  private void add(Topic topic) {
    defined.set(table.add(SymbolTable.ROOT, topic.symbol(), 0));
    joined.put(String.join(".", topic.symbol()), topic);
    List<String> scope =
        topic.type().scope() == TopicType.Scope.START ? topic.symbol() : topic.scope();
    List<String> prefixes = new ArrayList<>();
    for (int length = scope.size(); length >= 0; length--) {
      prefixes.add(length == 0 ? "" : String.join(".", scope.subList(0, length)) + ".");
    }
    new MarkupVisitor() {
      @Override
      public void link(Markup node) {
        List<String> name = Symbols.parse(Symbols.withoutParameters(node.target()));
        links.add(new Link(name, table.add(SymbolTable.ROOT, scope, 0), prefixes));
      }
    }.visit(topic.body());
  }

  /** Returns the number of links that are found. */
  @Benchmark
  public final int plaindoc() {
    int found = 0;
    for (Link link : links) {
      int[] path = table.path(link.name);
      for (int scope = link.scope; scope != SymbolTable.NONE; scope = table.scopeOf(scope)) {
        int name = table.walk(scope, path, 0);
        if (name != SymbolTable.NONE && defined.get(name)) {
          found++;
          break;
        }
      }
    }
    return found;
  }

  /** Returns the number of links that are found. */
  @Benchmark
  public final int hashMap() {
    int found = 0;
    for (Link link : links) {
      String name = String.join(".", link.name);
      for (String prefix : link.prefixes) {
        if (joined.containsKey(prefix.concat(name))) {
          found++;
          break;
        }
      }
    }
    return found;
  }
}

package dev.plaindoc.core.symbol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SymbolTableTest {
  @Property(tries = 100, seed = "3")
  void agreesWithAMapWhileItGrows(@ForAll("symbols") List<List<String>> symbols) {
    SymbolTable table = new SymbolTable(1);
    Map<List<String>, Integer> expected = new HashMap<>();
    for (List<String> symbol : symbols) {
      int name = table.add(SymbolTable.ROOT, symbol, 0);
      assertThat(expected.computeIfAbsent(symbol, key -> name)).isEqualTo(name);
    }
    assertThat(expected.values()).doesNotHaveDuplicates();
    expected.forEach(
        (symbol, name) -> {
          assertThat(table.find(symbol)).isEqualTo(name);
          assertThat(table.scopeOf(name))
              .isEqualTo(table.find(symbol.subList(0, symbol.size() - 1)));
          assertThat(table.walk(name, table.path(List.of("unknown")), 0))
              .isEqualTo(SymbolTable.NONE);
        });
  }

  @Provide
  Arbitrary<List<List<String>>> symbols() {
    // "Aa" and "BB" have one hash code.
    return Arbitraries.strings()
        .withChars("AaB")
        .ofMaxLength(4)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .list()
        .ofMaxSize(200);
  }
}

package dev.plaindoc.core.resolve;

import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.Import;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The imports of one file, ready for looking names up. */
final class Imports {
  private final Map<String, List<String>> aliases = new HashMap<>();
  private final int[] scopes;

  Imports(List<Import> imports, SymbolTable table) {
    int[] found = new int[imports.size()];
    int count = 0;
    for (Import taken : imports) {
      if (taken.alias().isEmpty()) {
        found[count] = table.find(taken.symbol());
        count += found[count] == SymbolTable.NONE ? 0 : 1;
      } else {
        aliases.putIfAbsent(taken.alias(), taken.symbol());
      }
    }
    scopes = Arrays.copyOf(found, count);
  }

  /** Returns the symbol that a short name stands for. */
  @Nullable List<String> expand(String alias) {
    return aliases.get(alias);
  }

  /** Returns the scopes whose members the file names without them. */
  int[] scopes() {
    return scopes;
  }
}

package dev.plaindoc.core.topic;

import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file connects to others: what it imports, and the modules that it is part of.
 *
 * @param modules none if its declarations are global
 */
public record FileConnections(List<Import> imports, List<SourceModule> modules) {
  /** The value for a file that imports nothing and is in no module. */
  public static final FileConnections NONE = new FileConnections(List.of(), List.of());

  /** Returns the module with the longest scope that a symbol starts with. */
  public @Nullable SourceModule moduleOf(List<String> symbol) {
    SourceModule best = null;
    for (int i = 0; i < modules.size(); i++) {
      SourceModule module = modules.get(i);
      if ((best == null || module.scope().size() > best.scope().size())
          && Symbols.startsWith(symbol, module.scope())) {
        best = module;
      }
    }
    return best;
  }

  /** Returns whether other files may reach names through this file's imports. */
  public boolean passesOnImports() {
    for (SourceModule module : modules) {
      if (module.exposesImports() || !module.exports().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Writes the imports and modules. */
  public void writeTo(ByteWriter out) {
    out.number(imports.size());
    for (Import taken : imports) {
      out.text(taken.alias()).texts(taken.symbol());
    }
    out.number(modules.size());
    modules.forEach(module -> write(module, out));
  }

  /** Writes one module. */
  public static void write(SourceModule module, ByteWriter out) {
    out.text(module.system()).texts(module.name()).texts(module.scope());
    out.text(module.address().orElse(""));
    out.number(module.hasOnlyListedExports() ? 1 : 0).number(module.exposesImports() ? 1 : 0);
    out.number(module.publicNames().size());
    module.publicNames().forEach(out::texts);
    out.number(module.exports().size());
    module.exports().forEach((name, local) -> out.text(name).text(local));
    out.number(module.reexports().size());
    module.reexports().forEach((name, path) -> out.text(name).texts(path));
    out.number(module.wildcardReexports().size());
    module.wildcardReexports().forEach(out::texts);
    out.texts(module.exportsByNameOnly());
    out.number(module.dependencies().size());
    module.dependencies().forEach((name, url) -> out.text(name).text(url));
  }

  /** Reads what {@link #writeTo} wrote. */
  public static FileConnections read(ByteReader in) {
    List<Import> imports = new ArrayList<>();
    for (int left = in.number(); left > 0; left--) {
      imports.add(new Import(in.text(), in.texts()));
    }
    List<SourceModule> modules = new ArrayList<>(1);
    for (int left = in.number(); left > 0; left--) {
      modules.add(readModule(in));
    }
    return new FileConnections(imports, modules);
  }

  private static SourceModule readModule(ByteReader in) {
    SourceModule.Builder module = SourceModule.builder(in.text(), in.texts()).scope(in.texts());
    String address = in.text();
    if (!address.isEmpty()) {
      module.address(address);
    }
    module.onlyListedExports(in.number() == 1).exposesImports(in.number() == 1);
    for (int left = in.number(); left > 0; left--) {
      module.publicName(in.texts());
    }
    for (int left = in.number(); left > 0; left--) {
      module.export(in.text(), in.text());
    }
    for (int left = in.number(); left > 0; left--) {
      module.reexport(in.text(), in.texts());
    }
    for (int left = in.number(); left > 0; left--) {
      module.reexportAll(in.texts());
    }
    in.texts().forEach(module::exportByNameOnly);
    for (int left = in.number(); left > 0; left--) {
      module.dependency(in.text(), in.text());
    }
    return module.build();
  }
}

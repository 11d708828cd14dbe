package dev.plaindoc.core.resolve.types;

import dev.plaindoc.api.language.SymbolProvider;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.Definitions;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.track.TrackedCache;
import dev.plaindoc.core.track.Tracker;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The declarations outside the project, from each language's provider. Thread-safe. */
final class Libraries {
  final TrackedCache<Outside, Outside.Code> codes;

  private final TypeResolver types;
  private final Map<CompiledLanguage, SymbolProvider> providers = new ConcurrentHashMap<>();
  private final Map<List<Object>, Outside> known = new ConcurrentHashMap<>();
  private final Map<List<String>, Definitions> stubs = new ConcurrentHashMap<>();

  /**
   * Who names a library.
   *
   * @param near the file whose installed packages count; null for a name that needs none
   * @param arity the number of type arguments where it tells namesakes apart, and else 0
   */
  record Origin(CompiledLanguage language, @Nullable DefinedFile near, int arity) {
    Origin(CompiledLanguage language, @Nullable DefinedFile near) {
      this(language, near, 0);
    }
  }

  Libraries(TypeResolver types, Tracker tracker) {
    this.types = types;
    codes = new TrackedCache<>(tracker);
  }

  private SymbolProvider provider(CompiledLanguage language) {
    return providers.computeIfAbsent(
        language,
        key -> key.typeRules().symbols(types.context.libraries()).orElse(new SymbolProvider() {}));
  }

  /** Returns the declaration of a full name, of which perhaps no more is known. */
  Outside named(Origin origin, List<String> name) {
    Outside global = existing(origin, name);
    return global != null ? global : declared(origin, name, null);
  }

  /** Returns the declaration of a full name, if the provider has it for every file. */
  @Nullable Outside existing(Origin origin, List<String> name) {
    return provider(origin.language).find(name).isEmpty()
        ? null
        : declared(new Origin(origin.language, null), name, null);
  }

  Outside declared(Origin origin, List<String> name, Outside.@Nullable Code code) {
    String path = origin.near == null ? "" : origin.near.input() + "/" + origin.near.path();
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    return known.computeIfAbsent(
        List.of(
            origin.language, folder, name, origin.arity, code == null ? "" : code.parts().get(0)),
        key -> new Outside(types, origin, List.copyOf(name), null, code));
  }

  SymbolProvider.@Nullable Stub stub(Origin origin, List<String> name) {
    SymbolProvider provider = provider(origin.language);
    Optional<SymbolProvider.Stub> stub = provider.find(name);
    if (stub.isPresent() || origin.near == null) {
      return stub.orElse(null);
    }

    return types.context.installed(provider, name, origin.near).orElse(null);
  }

  /** Returns the declarations in a stub, as a project of one file. */
  Definitions parse(SymbolProvider.Stub stub) {
    return stubs.computeIfAbsent(
        List.of(stub.path(), stub.text().get()),
        key -> new Definitions(List.of(StubParser.parse(key.get(0), key.get(1), types.syntaxes))));
  }
}

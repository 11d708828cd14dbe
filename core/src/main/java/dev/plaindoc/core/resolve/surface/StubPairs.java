package dev.plaindoc.core.resolve.surface;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.modules.Modules;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Pairs each public declaration of a stub, which has the types, with the code that has its text.
 */
final class StubPairs {
  /** The longest chain of imports that is followed. */
  private static final int DEEPEST = 16;

  private final Modules modules;
  private final Map<DefinedFile, ListMultimap<List<String>, TopicShape>> bySymbol = new HashMap<>();

  StubPairs(Modules modules) {
    this.modules = modules;
  }

  /**
   * Calls an action with each implementation and the first of its declarations in a stub, unless
   * both have a comment or neither has.
   */
  void forEach(Surface surface, BiConsumer<TopicShape, TopicShape> action) {
    for (CodeModule module : modules.all()) {
      for (CodeModule.Part part : module.parts()) {
        if (isStub(part.file())) {
          symbolsOf(part.file())
              .asMap()
              .forEach(
                  (symbol, overloads) -> {
                    TopicShape first = overloads.iterator().next();
                    int inModule = part.report().scope().size();
                    if (!surface.isPublic(first) || symbol.size() <= inModule) {
                      return;
                    }
                    if (overloads.stream().anyMatch(each -> each.is(Trait.DOCUMENTED))) {
                      bareCode(module, first).forEach(code -> action.accept(code, first));
                    } else {
                      find(module, symbol.subList(inModule, symbol.size()), new HashSet<>(), 0)
                          .ifPresent(code -> action.accept(code, first));
                    }
                  });
        }
      }
    }
  }

  /** Returns the functions and values without a comment that a stub beside them declares again. */
  private Stream<TopicShape> bareCode(CodeModule module, TopicShape stub) {
    return module.parts().stream()
        .filter(part -> !isStub(part.file()))
        .flatMap(part -> symbolsOf(part.file()).get(stub.symbol()).stream())
        .filter(code -> !code.is(Trait.DOCUMENTED) && !code.holdsMembers() && !stub.holdsMembers());
  }

  private static boolean isStub(DefinedFile file) {
    return file.syntax().libraryRules().isStub(file.path());
  }

  private ListMultimap<List<String>, TopicShape> symbolsOf(DefinedFile file) {
    return bySymbol.computeIfAbsent(
        file,
        key ->
            Multimaps.index(
                Iterables.filter(key.topics(), TopicShape::isDeclaration), TopicShape::symbol));
  }

  /** Finds a documented name in a module's code, or in what that imports. */
  private Optional<TopicShape> find(
      CodeModule module, List<String> name, Set<List<Object>> asked, int depth) {
    if (depth > DEEPEST || !asked.add(List.of(module, name))) {
      return Optional.empty();
    }
    for (CodeModule.Part part : module.parts()) {
      if (isStub(part.file())) {
        continue;
      }
      List<TopicShape> own = symbolsOf(part.file()).get(Symbols.join(part.report().scope(), name));
      if (!own.isEmpty()) {
        return own.stream().filter(each -> each.is(Trait.DOCUMENTED)).findFirst();
      }
      List<String> path =
          part.report().reexports().getOrDefault(name.get(0), part.file().imported(name.get(0)));
      // Python keeps an import private under such an alias, and its stub may declare the real name.
      path = path != null ? path : part.file().imported("_" + name.get(0));

      List<List<String>> paths =
          path != null
              ? List.of(path)
              : Stream.concat(
                      part.file().wholeImports().stream(),
                      part.report().wildcardReexports().stream())
                  .map(whole -> Symbols.join(whole, name.subList(0, 1)))
                  .toList();
      for (List<String> each : paths) {
        CodeModule other =
            each.isEmpty()
                ? null
                : modules.named(module.system(), each.subList(0, each.size() - 1));
        Optional<TopicShape> found =
            other == null
                ? Optional.empty()
                : find(
                    other,
                    Symbols.join(List.of(Symbols.last(each)), name.subList(1, name.size())),
                    asked,
                    depth + 1);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }
}

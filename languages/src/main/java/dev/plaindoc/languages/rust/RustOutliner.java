package dev.plaindoc.languages.rust;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.languages.rust.RustParser.ExternCrateContext;
import dev.plaindoc.languages.rust.RustParser.ItemContext;
import dev.plaindoc.languages.rust.RustParser.MacroDefinitionContext;
import dev.plaindoc.languages.rust.RustParser.ModuleContext;
import dev.plaindoc.languages.rust.RustParser.UseLineContext;
import dev.plaindoc.languages.rust.macros.MacroExpander;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Reports the modules of one Rust file, with their imports, exports and items. */
final class RustOutliner extends ImplOutliner {
  private static final String SYSTEM = "Rust";
  private static final int DEEPEST_MODULE = 64;
  private static final int LONGEST_ARMS = 1000;

  /** An item with the attributes of the macro calls and branches around it. */
  private record Item(ItemContext syntax, Attributes around, boolean inMacro) {}

  private final CrateLayout.Place place;
  private final boolean ownsFolder;

  /** The macros that the file has exported so far. */
  private final Set<String> macros = new HashSet<>();

  private final Set<List<Object>> reexported = new HashSet<>();
  private int macroDepth;

  private RustOutliner(
      String path, CrateLayout.Place place, Tokens tokens, DeclarationParser.Sink sink) {
    super(place.cfg(), tokens, sink);
    this.place = place;
    this.ownsFolder = ("/" + path).endsWith("/mod.rs") || place.module().equals(place.crate());
  }

  /** Returns a parser for the files of one run. */
  static DeclarationParser parser() {
    CrateLayout layout = new CrateLayout();
    MacroExpander macros = new MacroExpander();
    return (path, tokens, sink) -> {
      CrateLayout.Place place = layout.locate(path, sink.directory());
      macros.parse(
          tokens, sink, (text, target) -> new RustOutliner(path, place, text, target).file());
    };
  }

  private void file() {
    List<String> symbol = place.module();
    sink.importAs("crate", place.crate());
    if (symbol.size() > place.crate().size()) {
      sink.importAs("super", outer(symbol));
    }
    Declaration.Builder self =
        Declaration.builder("File", last(symbol), 0)
            .span(0, 0)
            .scope(outer(symbol))
            .title(String.join("::", symbol));
    module(symbol, 0, code.count(), self, new ArrayList<>(), Attributes.NONE);
  }

  /** Reports a module from the items, inner comments and attributes in a range. */
  private void module(
      List<String> symbol,
      int from,
      int to,
      Declaration.Builder self,
      List<Integer> comments,
      Attributes outer) {
    List<Item> found = new ArrayList<>();
    List<Token> inner = new ArrayList<>();
    collect(from, to, Attributes.NONE, found, inner);
    Attributes own = Attributes.of(code, inner, Attributes.NONE, cfg);
    comments.addAll(docs.inner(from, found.isEmpty() ? to : from(found.get(0).syntax)));
    boolean mixed = docs.areMixed(comments, own);
    apply(own, mixed ? comments : List.of(), self);
    sink.declare(
        self.commentTokens(mixed ? List.of() : comments)
            .excludedFromApi(own.excludedFromApi || outer.excludedFromApi)
            .build());
    sink.scope(symbol, from == 0 ? 0 : code.end(from - 1), code.start(to));

    ModuleScope scope = new ModuleScope(place, symbol);
    found.forEach(item -> introduce(item.syntax, scope));
    SourceModule.Builder module = SourceModule.builder(SYSTEM, symbol).exposesImports(true);
    if (place.published() && symbol.equals(place.crate())) {
      module.publicName(symbol);
    }
    if (symbol.equals(place.module())) {
      place.dependencies().forEach(module::dependency);
    }
    Set<String> preferred = new HashSet<>();
    found.stream()
        .filter(item -> truthOf(item).compareTo(Cfg.Truth.HERE) >= 0)
        .forEach(item -> preferred.addAll(namesOf(item.syntax)));
    for (Item item : found) {
      // Of the items that share a name, the one that docs.rs would compile is the API.
      boolean rival =
          truthOf(item) == Cfg.Truth.ELSEWHERE
              && !namesOf(item.syntax).isEmpty()
              && preferred.containsAll(namesOf(item.syntax));
      Owner owner =
          new Owner(symbol, Visibility.PRIVATE, rival ? item.around.excluded() : item.around, "");
      if (item.inMacro) {
        withoutWarnings(() -> item(item.syntax, owner, scope, module));
      } else {
        item(item.syntax, owner, scope, module);
      }
    }
    sink.module(module.build());
  }

  private Cfg.Truth truthOf(Item item) {
    return cfg.of(Attributes.of(code, item.syntax.head().attributes, item.around, cfg).predicates);
  }

  /** Returns the names that a public item or import brings into its module. */
  private List<String> namesOf(ItemContext item) {
    if (item.head().VISIBILITY() == null) {
      return List.of();
    }
    if (item.useLine() != null) {
      return leaves(item.useLine()).stream()
          .map(UseTree.Leaf::name)
          .filter(name -> !name.equals(UseTree.GLOB))
          .toList();
    }
    Token name =
        item.function() != null
            ? item.function().name
            : item.alias() != null
                ? item.alias().name
                : item.value() != null ? item.value().name : null;
    return name == null ? List.of() : List.of(name(name));
  }

  /** Lists the items of a range, and those that macro calls and foreign blocks hold. */
  private void collect(int from, int to, Attributes around, List<Item> found, List<Token> inner) {
    read(
        from,
        to,
        items,
        parser::item,
        item -> {
          if (item.INNER_ATTRIBUTE() != null) {
            inner.add(item.start);
            return;
          }
          found.add(new Item(item, around, macroDepth > 0));
          List<Token> attributes = new ArrayList<>(item.head().attributes);
          if (item.branch() != null && item.branch().condition != null) {
            attributes.add(item.branch().condition);
          }
          if (item.foreign != null) {
            collectInside(from(item.foreign), Attributes.of(code, attributes, around, cfg), found);
          } else if (item.branch() != null
              || (item.macroCall() != null && mayHoldItems(from(item.stop)))) {
            macroDepth++;
            withoutWarnings(
                () ->
                    collectInside(
                        from(item.stop), Attributes.of(code, attributes, around, cfg), found));
            macroDepth--;
          }
        });
  }

  /** A macro call may hold items if it has braces, or its content starts like an item. */
  private boolean mayHoldItems(int group) {
    return code.symbol(group) == '{'
        || code.symbol(group + 1) == '#'
        || code.is(group + 1, "pub")
        || code.is(group + 1, "static");
  }

  private void collectInside(int bracket, Attributes around, List<Item> found) {
    collect(bracket + 1, code.contentEnd(bracket), around, found, new ArrayList<>());
  }

  /** Adds an item's names to a scope, in all of which they are visible. */
  private void introduce(ItemContext item, ModuleScope scope) {
    if (item.useLine() != null) {
      leaves(item.useLine()).forEach(leaf -> scope.use(leaf.name(), leaf.path()));
    } else if (item.module() != null) {
      List<String> moved = movedTo(item, scope);
      if (moved.isEmpty()) {
        scope.declare(name(item.module().name));
      } else {
        scope.use(
            name(item.module().name),
            plus(List.of("crate"), moved.subList(place.crate().size(), moved.size())));
      }
    } else if (item.structure() != null) {
      scope.declare(name(item.structure().name));
    } else if (item.enumeration() != null) {
      scope.declare(name(item.enumeration().name));
    } else if (item.trait() != null) {
      scope.declare(name(item.trait().name));
    } else if (item.alias() != null) {
      scope.declare(name(item.alias().name));
    }
  }

  /** Returns the module of the file that a {@code path} attribute names; empty if there is none. */
  private List<String> movedTo(ItemContext item, ModuleScope scope) {
    int path = Attributes.of(code, item.head().attributes, Attributes.NONE, cfg).path;
    if (path < 0 || item.module().body != null || !scope.symbol().equals(place.module())) {
      return List.of();
    }
    List<String> symbol = new ArrayList<>(ownsFolder ? place.module() : outer(place.module()));
    for (String segment : docs.string(path).split("/", -1)) {
      if (segment.equals("..") && symbol.size() > place.crate().size()) {
        symbol.remove(symbol.size() - 1);
      } else if (!"..".startsWith(segment) && !segment.equals("mod.rs")) {
        symbol.add(CrateLayout.stem(segment));
      }
    }
    return symbol.equals(plus(place.module(), name(item.module().name))) ? List.of() : symbol;
  }

  private List<UseTree.Leaf> leaves(UseLineContext line) {
    return UseTree.leaves(code, from(line) + 1, to(line) - 1);
  }

  private void item(ItemContext item, Owner owner, ModuleScope scope, SourceModule.Builder module) {
    if (item.useLine() != null) {
      for (UseTree.Leaf leaf : leaves(item.useLine())) {
        // A path that starts with the crate's own name can only be an exported macro.
        boolean isMacro =
            leaf.path().equals(place.crate()) || macros.contains(String.join("::", leaf.path()));
        List<String> path =
            isMacro ? plus(place.crate(), leaf.path()) : scope.absolute(leaf.path());
        if (!attributes(item.head(), owner).isUncompiled(cfg)) {
          use(leaf.name(), path, isExported(item, owner), module);
        }
      }
      describeImport(item, owner);
    } else if (item.implementation() != null) {
      implementation(item, item.implementation(), owner, scope);
    } else if (item.structure() != null) {
      structure(item, item.structure(), owner);
    } else if (item.enumeration() != null) {
      enumeration(item, item.enumeration(), owner);
    } else if (item.trait() != null) {
      trait(item, item.trait(), owner);
    } else if (item.module() != null) {
      child(item, owner, scope, module);
    } else if (item.externCrate() != null) {
      ExternCrateContext line = item.externCrate();
      List<String> crate =
          code.is(from(line.name), "self") ? place.crate() : List.of(name(line.name));
      use(
          name(line.renamed == null ? line.name : line.renamed),
          crate,
          isExported(item, owner),
          module);
    } else if (item.macroDefinition() != null) {
      macro(item, item.macroDefinition(), owner);
    } else if (item.function() != null && attributes(item.head(), owner).proceduralMacro >= 0) {
      int derived = attributes(item.head(), owner).proceduralMacro;
      int name = derived > 0 ? derived : from(item.function().name);
      declare(
          declaration("Macro", name, owner.symbol(), item), item.head(), from(item.stop), owner);
    } else {
      associated(item, owner);
    }
  }

  /** The comment of a re-export joins that of each item that it names. */
  private void describeImport(ItemContext item, Owner owner) {
    if (!isExported(item, owner) || docs.outer(from(item), from(item.useLine())).isEmpty()) {
      return;
    }
    for (UseTree.Leaf leaf : leaves(item.useLine())) {
      if (!leaf.name().equals(UseTree.GLOB) && !leaf.name().equals("_")) {
        sink.declare(
            declaration("Variable", leaf.name(), to(item) - 2, owner.symbol(), item)
                .extension(true)
                .prototype(prototype(from(item.useLine()) - 1, to(item) - 1))
                .build());
      }
    }
  }

  private boolean isExported(ItemContext item, Owner owner) {
    return visibility(item.head(), owner) == Visibility.PUBLIC
        && !attributes(item.head(), owner).excludedFromApi;
  }

  private void use(String name, List<String> path, boolean exported, SourceModule.Builder module) {
    if (name.equals(UseTree.GLOB)) {
      sink.importAll(path);
      if (exported) {
        module.reexportAll(path);
      }
    } else if (!name.equals("_")) {
      sink.importAs(name, path);
      // A trait and the macro that derives it share a name, and the first is more often the trait.
      if (exported && reexported.add(List.of(module, name))) {
        module.reexport(name, path);
      }
    }
  }

  private void child(
      ItemContext item, Owner owner, ModuleScope scope, SourceModule.Builder module) {
    ModuleContext child = item.module();
    List<String> moved = movedTo(item, scope);
    if (!moved.isEmpty()) {
      use(name(child.name), moved, isExported(item, owner), module);
      return;
    }
    Declaration.Builder self =
        described(start("Module", child.name, item, owner), item.head(), to(child.name), owner);
    if (child.body == null) {
      sink.declare(self.secondary(true).build());
      return;
    }
    int brace = from(child.body);
    List<String> symbol = plus(owner.symbol(), name(child.name));
    List<Integer> comments = docs.outer(from(item), from(child));
    if (symbol.size() - place.module().size() > DEEPEST_MODULE) {
      warnLeftOut(brace, "modules are nested more than " + DEEPEST_MODULE + " deep");
    } else {
      module(
          symbol,
          brace + 1,
          code.contentEnd(brace),
          self,
          comments,
          attributes(item.head(), owner));
    }
  }

  /** An exported macro belongs to the root of its crate, wherever it is defined. */
  private void macro(ItemContext item, MacroDefinitionContext macro, Owner owner) {
    Attributes attributes = attributes(item.head(), owner);
    Owner home =
        attributes.exportedMacro
            ? new Owner(place.crate(), Visibility.PUBLIC, owner.around(), "")
            : owner;
    if (!home.symbol().equals(place.module())) {
      sink.module(SourceModule.builder(SYSTEM, home.symbol()).build());
    }
    if (attributes.exportedMacro) {
      macros.add(name(macro.name));
    }
    Declaration.Builder declaration =
        described(start("Macro", macro.name, item, home), item.head(), to(macro.name), home);
    String arms = macro.group() == null ? "" : arms(from(macro.group()));
    sink.declare(declaration.prototype(declaration.build().prototype() + arms).build());
  }

  /** Returns the patterns of a macro, without its internal rules. */
  private String arms(int body) {
    StringBuilder arms = new StringBuilder();
    for (int at = body + 1; at < code.contentEnd(body); at = code.skip(at)) {
      if (code.isPair(code.skip(at), '=', '>') && code.symbol(at + 1) != '@') {
        arms.append(' ').append(prototype(at, code.skip(at))).append(" => { ... };");
      }
    }
    return (arms.isEmpty() || arms.length() > LONGEST_ARMS) ? "" : " {" + arms + " }";
  }
}

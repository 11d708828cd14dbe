package dev.plaindoc.languages.rust;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.languages.rust.RustParser.ImplementationContext;
import dev.plaindoc.languages.rust.RustParser.ItemContext;
import dev.plaindoc.languages.rust.RustParser.PathContext;
import dev.plaindoc.languages.rust.RustParser.TypeContext;
import java.util.ArrayList;
import java.util.List;

/** Reports Rust's {@code impl} blocks, each under the type or the trait that it belongs to. */
abstract class ImplOutliner extends ItemOutliner {
  ImplOutliner(Cfg cfg, Tokens tokens, DeclarationParser.Sink sink) {
    super(cfg, tokens, sink);
  }

  /** Reports a block as one more part of its type, so that the two are joined. */
  final void implementation(
      ItemContext item, ImplementationContext block, Owner owner, ModuleScope scope) {
    List<String> subject = path(block.subject);
    List<String> trait = block.implemented == null ? List.of() : path(block.implemented);
    boolean parameter = subject.size() == 1 && variables(block).contains(subject.get(0));
    boolean own = !subject.isEmpty() && !parameter && (trait.isEmpty() || scope.mayBeOwn(subject));
    Attributes attributes = attributes(item.head(), owner);
    if (!own) {
      foreignImplementation(item, block, trait, owner, scope);
      return;
    }
    if (subject.size() > 1) {
      sink.importAs(last(subject), scope.absolute(subject));
    }
    List<String> parents =
        trait.isEmpty() || block.negative != null || attributes.excludedFromApi
            ? List.of()
            : List.of(String.join("::", trait));
    Declaration.Builder part =
        declaration(
            "Struct", last(subject), to(block.subject.parts.get(0)) - 1, owner.symbol(), item);
    boolean documented = !docs.outer(from(item), to(item.head())).isEmpty();
    // A block with no arguments, bounds or comment needs no topic: the type lists its trait.
    if (!trait.isEmpty() && !attributes.excludedFromApi && (documented || hasArguments(block))) {
      String name = "impl " + prototype(from(block.implemented), to(block.subject));
      Owner type =
          new Owner(plus(owner.symbol(), last(subject)), Visibility.PUBLIC, owner.around(), "");
      declare(
          declaration("Type", name, from(block), type.symbol(), item)
              .span(code.start(from(item)), code.end(from(block)))
              .secondary(!documented),
          item.head(),
          from(block.body),
          type);
      part.span(code.start(from(block) + 1), code.end(to(block) - 1));
    }
    sink.declare(
        part.extension(true)
            .excludedFromApi(attributes.excludedFromApi)
            .parents(parents)
            .prototype(prototype(to(item.head()), from(block.body)))
            .build());
    Visibility implied = trait.isEmpty() ? Visibility.PRIVATE : Visibility.PUBLIC;
    String implemented =
        block.implemented == null ? "" : prototype(from(block.implemented), to(block.implemented));
    members(
        block.body,
        new Owner(
            plus(owner.symbol(), last(subject)),
            implied,
            attributes,
            implemented,
            trait.isEmpty() ? condition(block) : "",
            variables(block)));
  }

  /** Returns the head of a block whose members only some instances of a generic type have. */
  private String condition(ImplementationContext block) {
    if (block.ANGLES() == null) {
      String subject = prototype(from(block.subject), to(block.subject));
      return subject.matches(".*<[^'].*") ? "for " + subject : "";
    }
    boolean bounded =
        block.WHERE() != null
            || code.text(from(block), to(block.ANGLES().getSymbol()))
                .matches("(?s).*: *+[^'?\\s].*");
    return bounded ? "impl" + prototype(from(block.ANGLES().getSymbol()), from(block.body)) : "";
  }

  private boolean hasArguments(ImplementationContext block) {
    return block.WHERE() != null
        || code.find('<', from(block.implemented), to(block.implemented)) < to(block.implemented)
        || (block.ANGLES() != null
            && code.text(from(block), to(block.ANGLES().getSymbol())).contains(":"));
  }

  /** A block for another crate's type, or for any type, is shown as a member of its trait. */
  private void foreignImplementation(
      ItemContext item,
      ImplementationContext block,
      List<String> trait,
      Owner owner,
      ModuleScope scope) {
    boolean own = !trait.isEmpty() && scope.mayBeOwn(trait);
    if (own && trait.size() > 1) {
      sink.importAs(last(trait), scope.absolute(trait));
    }
    List<String> home = own ? plus(owner.symbol(), last(trait)) : owner.symbol();
    String name =
        "impl "
            + prototype(
                from(block.implemented == null ? block.subject : block.implemented),
                to(block.subject));
    Owner shown =
        new Owner(home, own ? Visibility.PUBLIC : Visibility.INTERNAL, owner.around(), "");
    declare(
        declaration("Type", name, from(block), home, item)
            .secondary(docs.outer(from(item), to(item.head())).isEmpty()),
        item.head(),
        from(block.body),
        shown);
    String implemented = trait.isEmpty() ? "" : last(trait);
    members(
        block.body,
        new Owner(
            plus(home, name), Visibility.PUBLIC, attributes(item.head(), owner), implemented));
  }

  /** Returns the names of a type that is a path, perhaps behind a reference; else nothing. */
  private List<String> path(TypeContext type) {
    PathContext path = type.parts.get(0).path();
    return path == null ? List.of() : names(path);
  }

  private List<String> variables(ImplementationContext block) {
    List<String> names = new ArrayList<>(2);
    if (block.ANGLES() != null) {
      int first = from(block.ANGLES().getSymbol()) + 1;
      int end = to(block.ANGLES().getSymbol());
      for (int at = first; at < end; at = code.skipWithTypeArguments(at, end)) {
        if (code.isWord(at) && (at == first || code.symbol(at - 1) == ',')) {
          names.add(code.text(code.is(at, "const") ? at + 1 : at));
        }
      }
    }
    return names;
  }
}

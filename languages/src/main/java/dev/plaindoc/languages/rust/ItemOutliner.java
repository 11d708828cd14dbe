package dev.plaindoc.languages.rust;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.languages.rust.RustParser.AliasContext;
import dev.plaindoc.languages.rust.RustParser.EnumerationContext;
import dev.plaindoc.languages.rust.RustParser.FunctionContext;
import dev.plaindoc.languages.rust.RustParser.HeadContext;
import dev.plaindoc.languages.rust.RustParser.ItemContext;
import dev.plaindoc.languages.rust.RustParser.PathContext;
import dev.plaindoc.languages.rust.RustParser.PositionContext;
import dev.plaindoc.languages.rust.RustParser.StructureContext;
import dev.plaindoc.languages.rust.RustParser.TraitContext;
import dev.plaindoc.languages.rust.RustParser.TypePartContext;
import dev.plaindoc.languages.rust.RustParser.ValueContext;
import dev.plaindoc.languages.rust.RustParser.VariantContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Reports Rust's types, functions and values, with their members. */
abstract class ItemOutliner extends Outliner<RustParser> {
  /**
   * What items are declared in.
   *
   * @param implied the visibility of an item that states none
   * @param around the attributes that hold for all items in it
   * @param implemented the trait that an {@code impl} block implements, or an empty string
   * @param condition the head of such a block, if it has bounds or arguments and no trait
   * @param variables the type variables of such a block
   */
  record Owner(
      List<String> symbol,
      Visibility implied,
      Attributes around,
      String implemented,
      String condition,
      List<String> variables) {
    Owner(List<String> symbol, Visibility implied) {
      this(symbol, implied, Attributes.NONE, "");
    }

    Owner(List<String> symbol, Visibility implied, Attributes around, String implemented) {
      this(symbol, implied, around, implemented, "", List.of());
    }

    Owner under(Attributes attributes) {
      return new Owner(symbol, implied, attributes, implemented, condition, variables);
    }
  }

  final TerminalScanner items = new RustScanner(code, ';');
  final DocComments docs;
  final Cfg cfg;
  private final TerminalScanner lists = new RustScanner(code, ',');

  ItemOutliner(Cfg cfg, Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, RustParser::new, RustScanner.TERMINALS);
    this.cfg = cfg;
    docs = new DocComments(code, sink.directory());
  }

  /** Reports an item that may stand in a module, a trait or an {@code impl} block. */
  final void associated(ItemContext item, Owner owner) {
    ParserRuleContext found =
        item.getRuleContext(ParserRuleContext.class, item.qualifiers() == null ? 1 : 2);
    if (found instanceof FunctionContext function) {
      int end = function.body == null ? to(function) - 1 : from(function.body);
      declare(
          required(start("Function", function.name, item, owner), function.body == null, owner),
          item.head(),
          end,
          owner);
    } else if (found instanceof ValueContext value) {
      value(item, value, owner);
    } else if (found instanceof AliasContext alias) {
      declare(
          required(
              start("Type", alias.name, item, owner),
              code.find('=', from(alias), to(alias)) == to(alias),
              owner),
          item.head(),
          to(alias) - 1,
          owner);
    }
  }

  /** In a trait, an item with no definition is one that each implementation must give. */
  private static Declaration.Builder required(
      Declaration.Builder item, boolean undefined, Owner owner) {
    return undefined && owner.implied == Visibility.PUBLIC
        ? item.modifier(Modifier.ABSTRACT)
        : item;
  }

  private void value(ItemContext item, ValueContext value, Owner owner) {
    boolean constant = code.is(from(value) - 1, "const");
    if (from(item.qualifiers()) == from(value)) {
      warnLeftOut(from(value), "unexpected '" + value.name.getText() + "'");
    } else if (!code.is(from(value), "_")) {
      Token initializer = value.VALUE() == null ? null : value.VALUE().getSymbol();
      boolean shown = initializer == null || (constant && !shortValue(initializer).isEmpty());
      Declaration.Builder declaration =
          start(constant ? "Constant" : "Variable", value.name, item, owner);
      declare(
          required(declaration, initializer == null, owner),
          item.head(),
          initializer == null || shown ? to(value) - 1 : from(initializer),
          owner);
    }
  }

  final void structure(ItemContext item, StructureContext structure, Owner owner) {
    List<String> symbol = plus(owner.symbol, name(structure.name));
    declare(start("Struct", structure.name, item, owner), item.head(), from(structure.stop), owner);
    fields(structure.fields, new Owner(symbol, Visibility.PRIVATE));
    positions(structure.PARENS(), new Owner(symbol, Visibility.PRIVATE));
    if (structure.flags != null) {
      members(structure.flags, new Owner(symbol, Visibility.PUBLIC));
    }
  }

  private void fields(@Nullable Token braces, Owner owner) {
    if (braces != null) {
      readInside(
          from(braces),
          lists,
          parser::field,
          field ->
              declare(
                  start("Variable", field.name, field, owner),
                  field.head(),
                  to(field.type()),
                  owner));
    }
  }

  /** Reports those fields of a tuple that have a comment. The prototype shows them all. */
  private void positions(@Nullable TerminalNode tuple, Owner owner) {
    if (tuple == null
        || docs.outer(from(tuple.getSymbol()) + 1, to(tuple.getSymbol()) - 1).isEmpty()) {
      return;
    }
    List<PositionContext> fields = new ArrayList<>();
    readInside(from(tuple.getSymbol()), lists, parser::position, fields::add);
    for (int i = 0; i < fields.size(); i++) {
      PositionContext field = fields.get(i);
      if (!docs.outer(from(field), from(field.type())).isEmpty()) {
        declare(
            declaration("Variable", String.valueOf(i), from(field.type()), owner.symbol, field),
            field.head(),
            to(field.type()),
            owner);
      }
    }
  }

  final void enumeration(ItemContext item, EnumerationContext enumeration, Owner owner) {
    declare(
        start("Enumeration", enumeration.name, item, owner),
        item.head(),
        from(enumeration.body),
        owner);
    Owner self = new Owner(plus(owner.symbol, name(enumeration.name)), Visibility.PUBLIC);
    readInside(from(enumeration.body), lists, parser::variant, variant -> variant(variant, self));
  }

  private void variant(VariantContext variant, Owner owner) {
    int end = code.find(',', from(variant.name), to(variant));
    declare(
        start("Constant", variant.name, variant, owner),
        variant.head(),
        variant.fields == null ? end : from(variant.fields),
        owner);
    Owner self = new Owner(plus(owner.symbol, name(variant.name)), Visibility.PUBLIC);
    fields(variant.fields, self);
    positions(variant.PARENS(), self);
  }

  final void trait(ItemContext item, TraitContext trait, Owner owner) {
    List<String> parents = new ArrayList<>();
    for (TypePartContext bound :
        trait.bounds == null ? List.<TypePartContext>of() : trait.bounds.parts) {
      if (bound.path() != null
          && code.symbol(from(bound)) != '?'
          && !code.isPair(from(bound) - 2, '-', '>')) {
        parents.add(String.join("::", names(bound.path())));
      }
    }
    declare(
        start("Interface", trait.name, item, owner).parents(parents),
        item.head(),
        from(trait.stop),
        owner);
    if (trait.body != null) {
      members(trait.body, new Owner(plus(owner.symbol, name(trait.name)), Visibility.PUBLIC));
    }
  }

  /** Reports what a trait or an {@code impl} block holds, also in the calls of macros. */
  final void members(Token braces, Owner owner) {
    readInside(
        from(braces),
        items,
        parser::item,
        item -> {
          if (item.macroCall() != null) {
            withoutWarnings(
                () ->
                    members(
                        item.macroCall().group().start,
                        owner.under(attributes(item.head(), owner))));
          } else {
            associated(item, owner);
          }
        });
  }

  final Declaration.Builder start(String type, Token name, ParserRuleContext whole, Owner owner) {
    return declaration(type, name(name), from(name), owner.symbol, whole);
  }

  final Attributes attributes(HeadContext head, Owner owner) {
    return Attributes.of(code, head.attributes, owner.around, cfg);
  }

  /** Reports a declaration whose prototype runs from its visibility to a position. */
  final void declare(Declaration.Builder declaration, HeadContext head, int end, Owner owner) {
    sink.declare(described(declaration, head, end, owner).build());
  }

  final Declaration.Builder described(
      Declaration.Builder declaration, HeadContext head, int end, Owner owner) {
    Attributes attributes = attributes(head, owner);
    int first = head.attributes.isEmpty() ? from(head) : to(last(head.attributes));
    StringBuilder prototype = new StringBuilder();
    for (Token attribute : attributes.shown) {
      prototype.append(shortAttribute(attribute)).append(' ');
    }
    int last = code.symbol(end - 1) == ',' ? end - 1 : end;
    declaration
        .prototype(prototype.append(prototype(first, last)).toString())
        .blockVariables(owner.variables)
        .visibility(visibility(head, owner));
    if (!attributes.derived.isEmpty()) {
      declaration.parents(attributes.derived);
    }
    List<Integer> comments = docs.outer(from(head), first);
    boolean documented = !comments.isEmpty() || !attributes.documentation.isEmpty();
    if (!owner.implemented.isEmpty()) {
      declaration.label("impl " + owner.implemented);
    } else if (!owner.condition.isEmpty()) {
      declaration.label(owner.condition);
    }
    if (docs.areMixed(comments, attributes)) {
      // The comments and attributes are joined into one text, in place of the comment above.
      apply(
          attributes,
          comments,
          declaration.span(code.start(Math.min(first + 1, last)), declaration.build().end()));
    } else {
      apply(
          attributes,
          List.of(),
          declaration.commentTokens(docs.areScattered(comments) ? comments : List.of()));
    }
    // The members of a trait implementation are documented with the trait, unless they have their
    // own comment.
    return declaration.excludedFromApi(
        attributes.excludedFromApi || (!owner.implemented.isEmpty() && !documented));
  }

  /** Applies attributes, with those comments that are to be read together with them. */
  final void apply(Attributes attributes, List<Integer> comments, Declaration.Builder declaration) {
    attributes.conditions.stream()
        .filter(each -> !each.matches("cfg\\(docs?(?:rs)?\\)"))
        .forEach(declaration::label);
    attributes.aliases.forEach(alias -> declaration.alias(alias).label("alias " + alias));
    if (attributes.deprecated) {
      declaration.modifier(Modifier.DEPRECATED);
    }
    if (!attributes.documentation.isEmpty()) {
      declaration
          .documentation(docs.text(attributes, comments))
          .documentationFile(docs.includedFile(attributes));
    }
    declaration.excludedFromApi(attributes.excludedFromApi);
  }

  /**
   * Returns an attribute for a prototype. The message of {@code must_use} is dropped; that of
   * {@code deprecated} is kept.
   */
  private String shortAttribute(Token attribute) {
    return code.is(from(attribute) + 2, "must_use")
        ? "#[must_use]"
        : prototype(from(attribute), to(attribute));
  }

  final Visibility visibility(HeadContext head, Owner owner) {
    if (head.VISIBILITY() == null) {
      return owner.implied;
    }
    Token stated = head.VISIBILITY().getSymbol();
    return to(stated) == from(stated) + 1
        ? Visibility.PUBLIC
        : code.is(from(stated) + 2, "self") ? Visibility.PRIVATE : Visibility.INTERNAL;
  }

  final List<String> names(PathContext path) {
    List<String> names = new ArrayList<>(path.names.size());
    path.names.forEach(word -> names.add(name(word)));
    return names;
  }

  final String name(Token word) {
    return UseTree.name(code, from(word));
  }
}

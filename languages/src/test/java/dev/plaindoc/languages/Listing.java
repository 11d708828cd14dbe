package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.token.Tokenizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.StringJoiner;

/**
 * Lists what a language's parser reports about a text, one line for each thing, in source order.
 */
final class Listing implements DeclarationParser.Sink {
  private final Tokens tokens;
  private final List<Declaration> declarations = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private Listing(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Parses a text in the language that the path's extension names. */
  static Listing of(String path, String source) {
    String extension = path.substring(path.lastIndexOf('.') + 1);
    for (LanguageModule module : ServiceLoader.load(LanguageModule.class)) {
      Language.Builder builder = Language.builder(module.name());
      module.define(builder);
      Language language = builder.build();
      if (language.extensions().contains(extension)) {
        Listing listing =
            new Listing(
                new Tokenizer(language.lexicon())
                    .tokenize(source, module.newTokenHook().orElse(null)));
        module.parser(language).orElseThrow().parse(path, listing.tokens, listing);
        listing.declarations.sort(Comparator.comparingInt(Declaration::start));
        return listing;
      }
    }
    throw new IllegalArgumentException("no language for " + path);
  }

  Tokens tokens() {
    return tokens;
  }

  List<Declaration> declarations() {
    return declarations;
  }

  List<String> names() {
    return declarations.stream().map(Listing::symbol).toList();
  }

  List<String> warnings() {
    return warnings;
  }

  @Override
  public void declare(Declaration declaration) {
    assertThat(declaration.name()).isNotEmpty();
    assertThat(declaration.end()).isBetween(declaration.start(), tokens.source().length());
    assertThat(declaration.nameStart()).isBetween(0, tokens.source().length());
    declarations.add(declaration);
  }

  @Override
  public void scope(List<String> symbol, int start, int end) {
    notes.add("scope " + String.join(".", symbol) + " " + line(start) + "-" + line(end));
  }

  @Override
  public void importAll(List<String> symbol) {
    notes.add("import " + String.join(".", symbol) + ".*");
  }

  @Override
  public void importAs(String name, List<String> symbol) {
    notes.add("import " + String.join(".", symbol) + " as " + name);
  }

  @Override
  public void warn(int offset, String message) {
    warnings.add(line(offset) + ": " + message);
  }

  private long line(int offset) {
    return 1 + tokens.source().substring(0, offset).chars().filter(c -> c == '\n').count();
  }

  private static String symbol(Declaration declaration) {
    return String.join(".", declaration.scope())
        + (declaration.scope().isEmpty() ? "" : ".")
        + declaration.name();
  }

  private String describe(Declaration declaration) {
    StringJoiner text = new StringJoiner(" ");
    text.add(line(declaration.nameStart()) + " " + declaration.type() + " " + symbol(declaration));
    declaration.title().ifPresent(title -> text.add('"' + title + '"'));
    declaration
        .visibility()
        .filter(visibility -> visibility != Visibility.PUBLIC)
        .ifPresent(visibility -> text.add(visibility.name()));
    declaration.modifiers().forEach(modifier -> text.add(modifier.name()));
    declaration.parents().forEach(parent -> text.add("<" + parent));
    if (declaration.isSecondary()) {
      text.add("SECONDARY");
    }
    if (declaration.isExtension()) {
      text.add("EXTENSION");
    }
    if (declaration.isExcludedFromApi()) {
      text.add("WITHHELD");
    }
    declaration.labels().forEach(label -> text.add("[" + label + "]"));
    declaration.commentTokens().forEach(token -> text.add("comment@" + tokens.line(token)));
    return text.add("|").add(declaration.prototype()).toString().strip();
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(notes);
    declarations.forEach(declaration -> lines.add(describe(declaration)));
    warnings.forEach(warning -> lines.add("warning " + warning));
    return String.join("\n", lines) + "\n";
  }
}

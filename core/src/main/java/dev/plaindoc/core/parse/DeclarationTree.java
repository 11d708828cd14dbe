package dev.plaindoc.core.parse;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Preprocessing;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.config.Configuration;
import dev.plaindoc.core.source.NearbyFiles;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.token.LineMap;
import dev.plaindoc.core.topic.FileConnections;
import dev.plaindoc.core.topic.Import;
import dev.plaindoc.core.topic.ScopedName;
import dev.plaindoc.core.topic.TopicGrouping;
import dev.plaindoc.core.topic.TopicLines;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The declarations, imports and modules that a language's parser reports for one file. Empty if the
 * language has no parser.
 */
final class DeclarationTree implements DeclarationParser.Sink {
  /**
   * The most syntax warnings for one file. With more, it is probably in another language, or
   * generated.
   */
  private static final int MOST_WARNINGS = 20;

  /** How far a comment may stand from the brace that ends its type, in tokens. */
  private static final int AFTER_BRACE = 3;

  /** The most members that are passed over to find their type, which keeps the time linear. */
  private static final int MOST_MEMBERS = 1_000;

  private final CompiledLanguages syntaxes;
  private final FileInput source;
  private final List<String> macros;
  private final List<TopicDraft> drafts = new ArrayList<>();
  private final List<Region> packages = new ArrayList<>();
  private final List<Import> imports = new ArrayList<>();
  private final List<SourceModule> modules = new ArrayList<>();
  private final Map<Integer, List<TopicDraft>> byCommentToken = new HashMap<>();
  private int warnings;

  /** A range of the text that is in a package or a type. */
  record Region(List<String> symbol, int start, int end) {}

  DeclarationTree(CompiledLanguages syntaxes, FileInput source, List<String> macros) {
    this.macros = macros;
    this.syntaxes = syntaxes;
    this.source = source;
  }

  /** Runs a parser. If it fails, what it has found until then is kept, and so are the comments. */
  void read(DeclarationParser parser) {
    try {
      parser.parse(source.path(), source.tokens(), this);
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | StackOverflowError failure) {
      source.problems().failed(source.syntax().name() + " parser", failure);
    }
    drafts.sort(Comparator.comparingInt(draft -> draft.offset));
  }

  @Override
  public void declare(Declaration found) {
    LineMap lines = source.lines();
    int first = lines.lineOf(found.start());
    int line = lines.lineOf(found.nameStart());
    String title = found.title().orElse(found.name());
    List<String> segments = List.of(found.name());
    TopicDraft draft =
        new TopicDraft(syntaxes.type(found.type()), title, segments, found.start(), line);
    draft.name = ScopedName.in(found.scope(), segments);
    draft.written = draft.name;
    draft.lines =
        new TopicLines(line, first, lines.lineOf(Math.max(found.start(), found.end() - 1)));
    draft.declaration = found;
    draft.code = found.prototype();
    draft.parents = found.parents();
    draft.grouping = TopicGrouping.of(found);
    draft.visibility = found.visibility().orElse(null);
    draft.traits = Trait.DECLARED.bit() | (found.isSecondary() ? Trait.SECONDARY.bit() : 0);
    for (Modifier modifier : found.modifiers()) {
      draft.with(Trait.of(modifier));
    }
    if (found.isExtension()) {
      draft.with(Trait.EXTENSION).with(Trait.SECONDARY);
    }
    if (found.isExcludedFromApi()) {
      draft.with(Trait.WITHHELD);
    }
    drafts.add(draft);
    for (int token : found.commentTokens()) {
      List<TopicDraft> owners = byCommentToken.computeIfAbsent(token, none -> new ArrayList<>(1));
      if (owners.isEmpty() || owners.get(0).name.equals(draft.name)) {
        owners.add(draft);
      }
    }
  }

  @Override
  public void scope(List<String> symbol, int start, int end) {
    packages.add(new Region(List.copyOf(symbol), start, end));
  }

  @Override
  public void importAll(List<String> symbol) {
    imports.add(new Import("", List.copyOf(symbol)));
  }

  @Override
  public void importAs(String name, List<String> symbol) {
    imports.add(new Import(name, List.copyOf(symbol)));
  }

  @Override
  public void module(SourceModule module) {
    modules.add(module);
  }

  @Override
  public Optional<Directory> directory() {
    return Optional.of(source.nearby().directory());
  }

  @Override
  public Optional<Preprocessing> preprocessing() {
    Configuration configuration = syntaxes.configuration();
    return Optional.of(
        new Settings(
            macros,
            configuration.isMacroListComplete(),
            source.nearby().includeFolders(configuration.includeFolders()),
            source.syntax(),
            source.nearby()));
  }

  private record Settings(
      List<String> macros,
      boolean isMacroListComplete,
      List<Directory> includeFolders,
      CompiledLanguage syntax,
      NearbyFiles.Visit nearby)
      implements Preprocessing {
    @Override
    public <T> T shared(Object key, Class<T> type, Supplier<T> work) {
      return type.cast(nearby.shared(key, work));
    }

    @Override
    public Tokens tokenize(String text) {
      return syntax.tokenize(text);
    }
  }

  @Override
  public void warn(int offset, String message) {
    if (warnings++ < MOST_WARNINGS) {
      source
          .problems()
          .warn(
              "syntax",
              source.lines().lineOf(offset),
              source.lines().columnOf(Math.max(0, offset)),
              message);
    }
  }

  /** Returns the topics of the declarations, sorted by where they start. */
  List<TopicDraft> drafts() {
    return drafts;
  }

  List<Region> packages() {
    return packages;
  }

  /**
   * Returns the file's imports and modules. If the parser reports no module, each package is a
   * public one.
   */
  FileConnections connections() {
    List<SourceModule> all = new ArrayList<>(modules);
    Set<List<String>> seen = new HashSet<>();
    for (Region region : modules.isEmpty() ? packages : List.<Region>of()) {
      if (!region.symbol.isEmpty() && seen.add(region.symbol)) {
        all.add(
            SourceModule.builder(source.syntax().name(), region.symbol)
                .publicName(region.symbol)
                .build());
      }
    }
    return new FileConnections(List.copyOf(imports), List.copyOf(all));
  }

  /**
   * Returns the declaration that the parser assigned one of a comment's tokens to, as with a
   * docstring, and the overloads that it gave the same token.
   */
  List<TopicDraft> owning(CommentSpan span) {
    for (int token = span.first(); token <= span.last() && !byCommentToken.isEmpty(); token++) {
      List<TopicDraft> owners = byCommentToken.get(token);
      if (owners != null) {
        return owners;
      }
    }
    return List.of();
  }

  /** Returns the names that the statement after a comment declares. */
  List<TopicDraft> after(CommentSpan span) {
    Tokens tokens = source.tokens();
    for (int token = span.next(); token < tokens.count() && !drafts.isEmpty(); token++) {
      int offset = tokens.start(token);
      int index = firstFrom(offset);
      LineMap lines = source.lines();
      if (index < drafts.size()
          && (drafts.get(index).offset == offset
              || (tokens.kind(token) != Tokens.Kind.SYMBOL
                  && lines.lineOf(drafts.get(index).offset) == lines.lineOf(offset)))) {
        return sharingStart(index);
      }
      Declaration around = index > 0 ? drafts.get(index - 1).declaration : null;
      if (around != null
          && offset <= Math.min(around.nameStart(), around.end())
          && span.marker() != Comment.Marker.NONE) {
        return List.of(drafts.get(index - 1));
      }
      if (tokens.kind(token) != Tokens.Kind.DIRECTIVE || token > span.next() + 2) {
        break;
      }
      // Skip a comment at the end of the directive's line.
      token +=
          token + 1 < tokens.count()
                  && tokens.isComment(token + 1)
                  && tokens.line(token + 1) == tokens.line(token)
              ? 1
              : 0;
    }
    return List.of();
  }

  /** Returns the names that the last statement before a comment declares, if it ends just there. */
  List<TopicDraft> before(CommentSpan span) {
    int offset = source.tokens().start(span.first());
    int index = firstFrom(offset) - 1;
    int line = source.lines().lineOf(offset);
    index = index < 0 ? index : closedBefore(span, index);
    if (index < 0 || drafts.get(index).lines.lastCode() < line - 1) {
      return List.of();
    }
    List<TopicDraft> names = sharingStart(firstFrom(drafts.get(index).offset));
    if (names.size() == 1) {
      return names;
    }
    List<TopicDraft> onLine = names.stream().filter(name -> name.lines.name() == line).toList();
    return onLine.isEmpty() ? names : onLine;
  }

  /**
   * Returns the index of the type whose closing brace lies between a member and a comment, or else
   * that of the member.
   */
  private int closedBefore(CommentSpan span, int member) {
    Tokens tokens = source.tokens();
    int brace = span.first() - 1;
    while (brace > Math.max(0, span.first() - AFTER_BRACE) && tokens.symbol(brace) != '}') {
      brace--;
    }
    if (tokens.symbol(brace) != '}' || tokens.start(brace) < endOf(member)) {
      return member;
    }
    for (int index = member - 1; index >= Math.max(0, member - MOST_MEMBERS); index--) {
      if (endOf(index) > tokens.start(brace)) {
        return endOf(index) <= tokens.start(span.first()) ? index : member;
      }
    }
    return member;
  }

  /** Returns the last declaration that starts before a comment. */
  @Nullable TopicDraft lastBefore(CommentSpan span) {
    int index = firstFrom(source.tokens().start(span.first()));
    return index == 0 ? null : drafts.get(index - 1);
  }

  private int endOf(int index) {
    return requireNonNull(drafts.get(index).declaration).end();
  }

  private List<TopicDraft> sharingStart(int index) {
    int end = index + 1;
    while (end < drafts.size() && drafts.get(end).offset == drafts.get(index).offset) {
      end++;
    }
    return drafts.subList(index, end);
  }

  private int firstFrom(int offset) {
    int low = 0;
    int high = drafts.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (drafts.get(middle).offset < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

package dev.plaindoc.core.parse;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.comment.CommentFinder;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.comment.DetachedContext;
import dev.plaindoc.core.comment.HorizontalRules;
import dev.plaindoc.core.comment.natural.Header;
import dev.plaindoc.core.comment.natural.HeaderFinder;
import dev.plaindoc.core.comment.natural.NaturalReader;
import dev.plaindoc.core.comment.natural.PodSections;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.token.LineMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the comments of a source file that are meant to be read, for its listing. */
public final class ProseFinder {
  private static final Pattern LICENCE =
      Pattern.compile(
          "(?i)copyright\\b|\\(c\\) ?\\d{4}|SPDX-License|licensed (?:under|to)|@license|public licen[sc]e|all rights reserved|permission is hereby");
  private static final Pattern FOR_TOOLS =
      Pattern.compile(
          "(?i)^(?:!|-\\*-|vim?:|eslint|noqa|nolint|pylint:|type:|go:|\\+build|@formatter|@ts-|#?(?:end)?region\\b|shellcheck|no critic)");
  private static final Pattern CODE_LINE =
      Pattern.compile(
          "[{}]$|[)\\]\\w];$|^[\\w.$\\[\\]]++ ?[-+|]?= ?\\S|^[\\w.$]++\\(.*\\)$|^(?:if|for|while|def|class|elif|else|try)\\b.*[):]:?$(?<!\\w\\w:)|^#(?:include|define|if)|^import [\\w.]++$");

  /**
   * How many comments at the top of a file are checked for a licence. Further down, such words are
   * ordinary text.
   */
  private static final int LICENCE_COMMENTS = 3;

  private final CompiledLanguage syntax;
  private final NaturalReader natural;
  private final HeaderFinder headers;
  private final int tabWidth;

  /**
   * A comment as blocks, with the lines that it takes up.
   *
   * @param headerLine for a docstring, the first line of its declaration; else its own first line
   */
  public record Prose(int headerLine, int line, int lastLine, List<Markup> blocks) {}

  /** Prepares for a file in a language. */
  public ProseFinder(CompiledLanguage syntax, CompiledLanguages syntaxes, int tabWidth) {
    this.syntax = syntax;
    this.natural = new NaturalReader(syntaxes.configuration().languages());
    this.headers = new HeaderFinder(syntaxes.configuration(), syntax.name());
    this.tabWidth = tabWidth;
  }

  /** Returns the comments on lines of their own, but for licences and commented-out code. */
  public List<Prose> find(Tokens tokens) {
    CommentText text = new CommentText(tokens, new LineMap(tokens.source()), tabWidth);
    List<Prose> found = new ArrayList<>();
    List<CommentSpan> spans = CommentFinder.find(tokens, syntax.language().lexicon());
    for (int i = 0; i < spans.size(); i++) {
      CommentSpan span = spans.get(i);
      if (span.place() == CommentSpan.Place.ALONE) {
        Comment comment =
            text.read(span, span.isString() ? Comment.Marker.DECLARED : span.marker());
        List<Markup> blocks = blocks(comment, i < LICENCE_COMMENTS);
        int previous = found.isEmpty() ? 0 : found.get(found.size() - 1).lastLine;
        if (!blocks.isEmpty() && comment.line() > previous) {
          int lastLine = comment.lastLine() - (tokens.text(span.last()).endsWith("\n") ? 1 : 0);
          int header = span.isString() ? headerLine(tokens, span.first()) : comment.line();
          found.add(
              new Prose(
                  header > previous ? header : comment.line(),
                  comment.line(),
                  Math.max(comment.line(), lastLine),
                  blocks));
        }
      }
    }
    return found;
  }

  /** Returns where the statement before a token starts, with the decorators above it. */
  private static int headerLine(Tokens tokens, int comment) {
    int line = tokens.line(comment);
    int depth = 0;
    boolean found = false;
    for (int token = comment - 1; token >= 0; token--) {
      char symbol = tokens.symbol(token);
      depth += ")]}".indexOf(symbol) >= 0 ? 1 : "([{".indexOf(symbol) >= 0 ? -1 : 0;
      boolean startsLine = token == 0 || tokens.line(token - 1) < tokens.line(token);
      if (depth == 0 && startsLine) {
        if (tokens.isComment(token) || (found && symbol != '@')) {
          break;
        }
        found = true;
        line = tokens.line(token);
      }
    }
    return line;
  }

  private List<Markup> blocks(Comment raw, boolean nearTop) {
    Comment comment =
        raw.marker() == Comment.Marker.RAW ? requireNonNullElse(PodSections.of(raw), raw) : raw;
    List<String> lines = comment.lines();
    boolean plain = comment.marker() == Comment.Marker.NONE;
    List<Header> starts = comment.marker() == Comment.Marker.RAW ? List.of() : headers.find(lines);
    if (!starts.isEmpty() && (plain || starts.get(0).index() <= 1)) {
      return withHeadings(comment, starts, nearTop);
    }
    if ((nearTop && isLicence(lines)) || (plain && isCode(lines))) {
      return List.of();
    }
    Description description =
        syntax
            .dialects()
            .read(
                comment,
                new CommentDialect.Place(
                    syntax.language(),
                    "",
                    "",
                    natural,
                    new DetachedContext(name -> Optional.empty())));
    return description != null
        ? description.comment().blocks()
        : natural.blocks(lines, comment.line());
  }

  private List<Markup> withHeadings(Comment comment, List<Header> starts, boolean nearTop) {
    List<String> lines = comment.lines();
    List<String> preamble = lines.subList(0, starts.get(0).index());
    List<Markup> blocks = new ArrayList<>();
    if (!(nearTop && isLicence(preamble))) {
      blocks.addAll(natural.blocks(preamble, comment.line()));
    }
    for (int i = 0; i < starts.size(); i++) {
      int index = starts.get(i).index();
      int end = i + 1 < starts.size() ? starts.get(i + 1).index() : lines.size();
      blocks.add(Markup.of(Kind.HEADING, List.of(Markup.ofText(lines.get(index).strip()))));
      blocks.addAll(natural.blocks(lines.subList(index + 1, end), comment.line() + index + 1));
    }
    return blocks;
  }

  private static boolean isLicence(List<String> lines) {
    return lines.stream().anyMatch(line -> LICENCE.matcher(line).find());
  }

  private static boolean isCode(List<String> lines) {
    int worded = 0;
    int code = 0;
    for (String line : lines) {
      String text = line.strip();
      if (!text.isEmpty() && !HorizontalRules.isRule(text, 0, text.length())) {
        boolean coded = CODE_LINE.matcher(text).find() || FOR_TOOLS.matcher(text).find();
        code += coded ? 1 : 0;
        worded += !coded && text.chars().anyMatch(Character::isLetter) ? 1 : 0;
      }
    }
    return code > worded || worded == 0;
  }
}

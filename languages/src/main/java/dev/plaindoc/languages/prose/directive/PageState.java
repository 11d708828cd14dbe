package dev.plaindoc.languages.prose.directive;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.languages.manual.Generator;
import dev.plaindoc.languages.manual.Manual;
import dev.plaindoc.languages.prose.CodeBlocks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the directives of one page or docstring share: its manual, and what earlier ones have set.
 * Not thread-safe.
 */
public final class PageState {
  /** Bounds the includes of a page, which may include each other many times over. */
  private static final int MOST_INCLUDED_CHARACTERS = 8 << 20;

  private final Manual manual;
  private final @Nullable CommentContext context;

  /**
   * A file that is being included.
   *
   * @param lines for each line that is read, its number in the file
   */
  record Inclusion(String path, List<Integer> lines) {}

  /** The files that are being included, innermost first. */
  final Deque<Inclusion> including = new ArrayDeque<>();

  /** The dotted name of the module, namespace or type that names are looked up in. */
  String scope = "";

  String defaultRole;
  String codeLanguage;
  private boolean deprecated;
  private int included;
  private final Set<String> warned = new HashSet<>();

  /** Starts a page. */
  public PageState(Manual manual, CommentContext context) {
    this(context, manual);
  }

  /** Starts a docstring, which has no manual and includes nothing. */
  public PageState() {
    this(null, Manual.NONE);
  }

  private PageState(@Nullable CommentContext context, Manual manual) {
    this.manual = manual;
    this.context = context;
    defaultRole = manual.text("default_role");
    String stated = manual.text("highlight_language");
    codeLanguage =
        !stated.isEmpty()
            ? stated
            : manual.isFor(Generator.SPHINX) ? "python" : CodeBlocks.OWN_LANGUAGE;
  }

  public Manual manual() {
    return manual;
  }

  /** Returns whether the text is a page, and not a docstring. */
  public boolean isPage() {
    return context != null;
  }

  /** Returns the language of a block of code that names none. */
  public String codeLanguage() {
    return codeLanguage.equals("none") || codeLanguage.equals("text") ? "" : codeLanguage;
  }

  /** Returns whether a directive has said that the subject is deprecated. */
  public boolean isDeprecated() {
    return deprecated;
  }

  void deprecate() {
    deprecated = true;
  }

  /** Returns the text of a file, by its path from the page's folder, if it may be published. */
  public Optional<String> read(String path) {
    Optional<String> text =
        context == null || isFull()
            ? Optional.empty()
            : context.directory().flatMap(folder -> folder.read(path));
    included += text.map(found -> found.length() + 1_000).orElse(0);
    return text;
  }

  boolean isFull() {
    return included > MOST_INCLUDED_CHARACTERS;
  }

  /** Returns whether a file exists, by its path from the page's folder. */
  public boolean hasFile(String path) {
    return context != null
        && context.directory().filter(folder -> folder.hasFile(path)).isPresent();
  }

  /** Reports something that only the generator could have made, such as "the directive x". */
  public void unsupported(String what, int line) {
    if (context != null) {
      inCurrentFile(context)
          .note(
              "unsupported-markup",
              fileLine(line),
              what + " needs code that Plaindoc does not run; only its content is shown");
    }
  }

  void warn(String code, int line, String message) {
    if (context != null && warned.add(message)) {
      inCurrentFile(context).warn(code, fileLine(line), message);
    }
  }

  private CommentContext inCurrentFile(CommentContext page) {
    return including.isEmpty() ? page : page.inIncluded(including.getFirst().path());
  }

  private int fileLine(int line) {
    List<Integer> lines = including.isEmpty() ? List.of() : including.getFirst().lines();
    return line >= 1 && line <= lines.size() ? lines.get(line - 1) : line;
  }
}

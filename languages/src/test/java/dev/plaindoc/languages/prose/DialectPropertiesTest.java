package dev.plaindoc.languages.prose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.comment.Comment.Marker;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DialectPropertiesTest {
  private static final String LINES = "\n¦\n¦\n\n¦\n  ¦ ¦a¦";
  private static final String HTML =
      "<p>¦<b>¦</b>¦<ul>¦<li>¦</ul>¦<table>¦<tr>¦<td>¦</table>¦<dl>¦<dt>¦<dd>¦<pre>¦</pre>¦<h2>¦<br>¦<a href=\"http://a\">¦<¦&¦&amp;¦";
  private static final String TAGS =
      "{@code ¦{@link a ¦{@link }¦{@return ¦{@snippet :¦{¦}¦\n@param ¦\n@see ¦\n@throws ¦\n@example ¦\n@odd ¦(¦[¦]¦";
  private static final String MARKDOWN = "*¦`¦```¦\n- ¦\n> ¦\n# ¦|¦\n1. ¦";

  /** A dialect, how its comments start, and the pieces of its syntax. */
  enum Syntax {
    JAVADOC("Javadoc", Marker.BLOCK, "{@code a} ", HTML + TAGS),
    MARKDOWN_COMMENT("Markdown", Marker.LINES, "{@code a} ", TAGS + MARKDOWN + HTML),
    JSDOC("JSDoc", Marker.BLOCK, "{@code a} ", TAGS + MARKDOWN),
    DOXYGEN(
        "Doxygen",
        Marker.BLOCK,
        "\\brief ",
        MARKDOWN
            + "\\param ¦\\param[¦\\sa ¦\\c ¦\\ref ¦\\code ¦\\endcode ¦\\f$¦\\f[¦\\f]¦\\par ¦\\note ¦\\¦@¦#A¦\"¦<b>¦"),
    XML(
        "XML",
        Marker.LINES,
        "<summary>",
        HTML
            + "</summary>¦<param name=\"a\">¦<see cref=\"A\">¦<see/>¦<seealso>¦<list type=\"table\">¦<list>¦</list>¦<item>¦<term>¦<code>¦</code>¦<![CDATA[¦]]>¦"),
    DOCSTRING(
        "Docstring",
        Marker.DECLARED,
        "",
        "\nArgs:\n  ¦\nReturns\n---\n¦\n:param a: ¦\n:type a: ¦\n:raises: ¦:¦::¦\n.. note:: ¦\n- ¦\n>>> ¦*¦`¦``¦:class:`¦ -- ¦ (¦)¦\\¦\n```\n¦"),
    POD(
        "POD",
        Marker.RAW,
        "=pod\n\n",
        "\n=head1 ¦\n=over\n\n¦\n=item ¦\n=item * ¦\n=back\n\n¦B<¦C<< ¦ >>¦>¦L<¦/¦"),
    GO("Go", Marker.NONE, "f ", "\n  - ¦\n 1. ¦\n# ¦[¦]¦[A]¦\nDeprecated: ¦"),
    RUSTDOC("Rustdoc", Marker.LINES, "`a` ", "*¦`¦\n- ¦\n> ¦\n# ¦[¦]¦[`A`]¦[a](b::c)¦(¦)¦"),
    KDOC(
        "KDoc",
        Marker.BLOCK,
        "`a` ",
        MARKDOWN + "[¦]¦[A]¦\n@param ¦\n@see ¦\n@throws ¦\n@sample ¦\n@odd ¦"),
    PHPDOC(
        "PHPDoc",
        Marker.BLOCK,
        "`a` ",
        MARKDOWN + "{@see ¦}¦\n@param ¦$a¦<¦>¦(¦\n@var ¦\n@method ¦\n@throws ¦\n@see ¦\n@return ¦"),
    RDOC(
        "RDoc",
        Marker.NONE,
        "a ",
        MARKDOWN
            + "\n= ¦:: ¦\n[¦[¦]¦{¦}¦+¦<tt>¦</tt>¦#a¦A::B¦\n@param ¦\n@raise ¦\n@example ¦\n@overload ¦\ncall-seq:¦"),
    DOCC(
        "DocC",
        Marker.LINES,
        "`a` ",
        MARKDOWN + "``¦<doc:¦>¦\n- Parameters:\n  - ¦\n- Parameter ¦: ¦\n- Note: ¦\n- Returns:¦"),
    ARROW("", Marker.NONE, "< a: ", "\n< a: ¦\n<> (b): ¦\n> returns: ¦\n! ¦\nAuthor: ¦(¦)¦");

    final String dialect;
    final Marker marker;
    final String start;
    final List<String> pieces;

    Syntax(String dialect, Marker marker, String start, String pieces) {
      this.dialect = dialect;
      this.marker = marker;
      this.start = start;
      this.pieces = List.of((LINES + pieces).split("¦"));
    }

    Description read(String text) {
      return Samples.read(dialect, marker, start + text);
    }
  }

  @Property(seed = "6", tries = 20_000)
  void anyTextGivesAWellFormedTreeWithAllItsWords(
      @ForAll Syntax syntax, @ForAll @Size(max = 14) List<@IntRange(max = 999) Integer> picks) {
    StringBuilder text = new StringBuilder();
    List<String> words = new ArrayList<>();
    for (int pick : picks) {
      if (pick % 4 == 0) {
        words.add("word" + (char) ('A' + words.size()));
        text.append(' ').append(words.get(words.size() - 1)).append(' ');
      } else {
        text.append(syntax.pieces.get(pick / 4 % syntax.pieces.size()));
      }
    }
    Description description = syntax.read(text + " end");
    Assume.that(description != null);
    int lastLine = Samples.FIRST_LINE + (int) (syntax.start + text + " end").lines().count() - 1;
    StringBuilder all = new StringBuilder(String.valueOf(description.subject()));
    String shown = syntax.start + text + " => " + description.comment().blocks();
    description.comment().blocks().forEach(block -> check(block, Kind.QUOTE, lastLine, all, shown));
    assertThat(words).as(shown).allMatch(word -> all.indexOf(word) >= 0);
  }

  private static void check(
      Markup node, Kind parent, int lastLine, StringBuilder all, String shown) {
    Kind kind = node.kind();
    boolean inline = kind.isInline();
    boolean fits =
        switch (parent) {
          case BULLET_LIST, NUMBERED_LIST -> kind == Kind.ITEM;
          case DEFINITION_LIST ->
              kind == Kind.DEFINITION && node.children().get(0).kind() == Kind.TERM;
          case TABLE -> kind == Kind.ROW;
          case ROW -> kind == Kind.CELL || kind == Kind.HEADER_CELL;
          case DEFINITION, QUOTE, CAUTION, ITEM, CELL, HEADER_CELL ->
              !inline
                  && !Set.of(Kind.ITEM, Kind.DEFINITION, Kind.ROW, Kind.CELL).contains(kind)
                  && (kind != Kind.TERM || parent == Kind.DEFINITION);
          default -> inline;
        };
    assertThat(fits).as("%s in %s: %s", kind, parent, shown).isTrue();
    if (!inline) {
      assertThat(node.line()).as(shown).isBetween(Samples.FIRST_LINE, node.lastLine());
      assertThat(node.lastLine()).as(shown).isLessThanOrEqualTo(lastLine);
    }
    all.append(node.text()).append(' ').append(node.target()).append(' ');
    node.children().forEach(child -> check(child, kind, lastLine, all, shown));
  }

  @ParameterizedTest
  @EnumSource
  void nestingIsLimitedWhateverIsRepeated(Syntax syntax) {
    for (String piece : syntax.pieces) {
      Description description = syntax.read("a " + (piece + "a").repeat(3000));
      assertThat(depth(description.comment().blocks())).as(piece).isBetween(1, 60);
    }
  }

  private static int depth(List<Markup> nodes) {
    return nodes.stream().mapToInt(node -> 1 + depth(node.children())).max().orElse(0);
  }
}

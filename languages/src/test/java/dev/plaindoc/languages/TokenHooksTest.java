package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Tokens;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What only context explains is one token, so that nothing inside it opens a comment or a body. */
class TokenHooksTest {
  private static List<String> tokens(String path, String source, Tokens.Kind kind) {
    Tokens tokens = Listing.of(path, source).tokens();
    return IntStream.range(0, tokens.count())
        .filter(token -> tokens.kind(token) == kind)
        .mapToObj(tokens::text)
        .toList();
  }

  private static List<String> strings(String path, String source) {
    return tokens(path, source, Tokens.Kind.STRING);
  }

  @Test
  void aSlashStartsAPatternOnlyWhereAValueIsDue() {
    assertThat(
            strings(
                "a.js", "a = b / c / d; e = /[/*{]/g; i++ / 2 / 3; if (a) /x/.test(b); return /y/"))
        .containsExactly("/[/*{]/g", "/x/", "/y/");
  }

  @Test
  void templatesNest() {
    assertThat(strings("a.js", "a = `x${`}${'`'}` /* ` */}y`; b = 'z'"))
        .containsExactly("`x${`}${'`'}` /* ` */}y`", "'z'");
  }

  @Test
  void anElementIsTextButACastIsNot() {
    assertThat(
            tokens(
                "a.tsx",
                "a = <p id='>'>it's {x < 1 ? <b/> : '}'} // no</p>; b = <T>c; d = <T,>(e: T) => e",
                Tokens.Kind.TEXT))
        .containsExactly("<p id='>'>it's {x < 1 ? <b/> : '}'} // no</p>");
  }

  @Test
  void csharpStringsHoldQuotesAndBraces() {
    assertThat(
            strings(
                "a.cs",
                "a = $\"{(b ? \"}\" : '\"')}{{\"; c = @\"\\\"\"\"; d = $$\"\"\"\n\"{{e}}\"\n\"\"\"; f = \"\";"))
        .containsExactly(
            "$\"{(b ? \"}\" : '\"')}{{\"", "@\"\\\"\"\"", "$$\"\"\"\n\"{{e}}\"\n\"\"\"", "\"\"");
  }

  @Test
  void rawStringsEndOnlyAtTheirDelimiter() {
    assertThat(strings("a.cpp", "auto a = R\"x(\n)\" /*)x\"; auto b = BAR\"(\";"))
        .containsExactly("\"x(\n)\" /*)x\"", "\"(\"");
  }

  @Test
  void formatStringsMayReuseTheirQuote() {
    assertThat(strings("a.py", "a = f\"{b[\"#\"]:'^{w}} {{\" + rb'\\''"))
        .containsExactly("f\"{b[\"#\"]:'^{w}} {{\"", "rb'\\''");
  }

  @Test
  void onlyAStringThatIsAStatementIsADocstring() {
    String source = "'''a'''\nb = (\n  '''c'''\n)\nd: 'e'\ndef f(): r'g'\nh = \\\n  'i'\n";
    assertThat(tokens("a.py", source, Tokens.Kind.BLOCK_COMMENT))
        .containsExactly("'''a'''", "r'g'");
  }

  @Test
  void perlQuotesTakeAnyDelimiter() {
    assertThat(
            strings(
                "a.pl",
                "s{a{1}} {#}gx; tr/a/b/; qw( } ); $h{s} = $y / 2 / $#a; f(y => 1); $o->m(1); -s $f; split /,/;"))
        .containsExactly("s{a{1}} {#}gx", "tr/a/b/", "qw( } )", "/,/");
  }

  @Test
  void hereDocumentsFollowTheirLine() {
    assertThat(tokens("a.pl", "f(<<A, <<~'B');\n{\nA\n  '\n  B\n$c = 1 <<D;\n", Tokens.Kind.TEXT))
        .containsExactly("{\nA\n  '\n  B");
  }

  @Test
  void podIsCutAtTheHeadingsThatNameSubs() {
    String source =
        "=encoding utf8\n\n=head1 METHODS\n\n=head2 open\n\nOpens.\n\n=head3 Notes\n\n=head2 C<< $t->shut($now) >>\n\n"
            + "Shuts.\n\n=head1 AUTHOR\n\n=cut\nsub open {}\nsub shut {}\n";
    assertThat(tokens("a.pm", source, Tokens.Kind.BLOCK_COMMENT))
        .containsExactly(
            "=encoding utf8\n\n=head1 METHODS\n", "=head2 open\n\nOpens.\n\n=head3 Notes\n",
            "=head2 C<< $t->shut($now) >>\n\nShuts.\n", "=head1 AUTHOR\n\n=cut");
  }

  @Test
  void aListInsideAnItemStaysWithItsSub() {
    String source =
        "sub a {}\nsub b {}\n__END__\n\n=over\n\n=item a()\n\n=over\n\n=item b\n\n=back\n\n=item b()\n\nB.\n\n=back\n";
    assertThat(tokens("a.pm", source, Tokens.Kind.BLOCK_COMMENT))
        .containsExactly(
            "=over\n", "=item a()\n\n=over\n\n=item b\n\n=back\n", "=item b()\n\nB.\n\n=back\n");
  }

  @Test
  void aMacroCallIsNoDirective() {
    assertThat(
            tokens(
                "a.sv", "`ifdef A `b(1) `endif\n`define C \\\n  d // e\n", Tokens.Kind.DIRECTIVE))
        .containsExactly("`ifdef A", "`endif", "`define C \\\n  d ");
  }
}

package dev.plaindoc.html.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.math.TexException;
import dev.plaindoc.api.math.TexParser;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TexParserTest {
  private static Element parse(String tex) throws TexException {
    return Jsoup.parse(TexParser.toMathMl(tex, true), Parser.xmlParser());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
    \\mathbf{v1};              mi, mn;                        𝐯 𝟏
    \\mathbb R \\mathcal L;    mi;                            ℝ ℒ
    \\boldsymbol\\alpha;       mi;                            𝜶
    \\mathrm{d}x;              mi[mathvariant=normal];        d
    \\operatorname{sgn} x;     mi:has(+ mspace);              sgn
    n \\log n;                 mspace + mi;                   log n
    \\sin(x);                  mi + mo;                       ( )
    \\phi \\varphi;            mi;                            ϕ φ
    \\|x\\|;                   mo[stretchy=false];            ‖ ‖
    \\frac123;                 mfrac > mn;                    1 2
    x^23.5;                    mn;                            2 3.5
    a = -b;                    mo[form=prefix];               −
    \\boxed{a};                mrow.boxed;                    a
    \\sqrt[3]{x};              mroot > *;                     x 3
    \\sum_{i}^n;               munderover > *;                ∑ i n
    \\int_0^1;                 msubsup > *;                   ∫ 0 1
    f'^2;                      msup > mrow > *;               ′ 2
    a \\over b;                mfrac > mi;                    a b
    \\not=;                    mo;                            ≠
    \\left\\{ x \\right.;      mo[stretchy=true];             {
    \\text{if $x$};            mtext + mi;                    x
    \\begin{align*} a &= b \\\\ c &< d \\\\ \\end{align*}; .aligned mtd.left; =b <d
    \\begin{array}{r|l} a & b \\end{array};                mtd.right;         a
    """)
  void writesMathMlCore(String tex, String selector, String texts) throws TexException {
    assertThat(String.join(" ", parse(tex).select(selector).eachText())).isEqualTo(texts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    \\frac1;                      an argument is missing
    {a;                           } is missing
    a};                           } closes nothing
    \\left( a;                    \\right is missing
    \\begin{cases} a \\end{pmatrix}; \\end{cases} is missing
    \\color{" onclick="} a;       " onclick=" is no colour
    """)
  void saysWhatIsWrong(String tex, String message) {
    assertThatThrownBy(() -> parse(tex)).hasMessage(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{", "\\sqrt", "\\displaystyle ", "a\\over ", "\\left(", "\\sqrt["})
  void refusesDeepNesting(String opener) {
    assertThatThrownBy(() -> parse(opener.repeat(500))).hasMessage("it is nested too deeply");
  }

  @Test
  void anyTextGivesKnownElementsOrAMessage() {
    String[] pieces =
        "{ } ^ _ ' & \\\\ \\ [ ] $ % < \" 1 . x \\frac \\left \\right \\text \\not \\big \\hat \\begin{array} \\end{array} \\over \\limits \\operatorname \\label \\kern \\color"
            .split(" ", -1);
    Random random = new Random(7);
    int drawn = 0;
    for (int round = 0; round < 5_000; round++) {
      String tex =
          random
              .ints(random.nextInt(8), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining(" "))
              .strip();
      try {
        assertThat(parse(tex).select("math *"))
            .as(tex)
            .allMatch(element -> element.tagName().startsWith("m"));
        drawn++;
      } catch (TexException refused) {
        assertThat(refused).as(tex).message().isNotBlank();
      }
    }
    assertThat(drawn).isGreaterThan(500);
  }
}

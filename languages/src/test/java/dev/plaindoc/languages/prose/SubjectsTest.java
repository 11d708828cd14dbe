package dev.plaindoc.languages.prose;

import static dev.plaindoc.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which declaration a comment is about, where its place alone does not say. */
class SubjectsTest {
  private static String words(Documentation docs, String name) {
    return Markup.plainText(topic(docs, name).body());
  }

  @Test
  void aLineThatOnlyLooksLikeAHeaderIsText() {
    Documentation docs =
        Docs.of(
            "Limits.java",
            """
    /** Switches. */
    class Limits {
      /**
       * Property: timeout
       *
       * <p>See {@link Limits}.
       */
      static final int TIMEOUT = 1;
      /** Property: depth */
      static final int DEEPEST = 1;
      void run() {
        // Section: 7.1.3 Of the standard
        int a;
      }
    }
    """);
    assertThat(Docs.outline(docs))
        .noneMatch(line -> line.startsWith("Property") || line.startsWith("Section"));
    assertThat(words(docs, "Limits.TIMEOUT")).isEqualTo("Property: timeout See Limits.");
    assertThat(words(docs, "Limits.DEEPEST")).isEqualTo("Property: depth");
  }

  @Test
  void whereOneHeaderNamesItsDeclarationAllAreHeaders() {
    Documentation docs =
        Docs.of(
            "a.js",
            """
    /** Function: open */
    function open() {
      // Section: Inside
    }
    /** Property: speed
     * @type {number} */
    function close() {}
    """);
    assertThat(Docs.outline(docs)).contains("Section Inside", "Property speed");
  }

  @Test
  void aRecordDescribesItsComponents() {
    Documentation docs =
        Docs.of(
            "P.java",
            "/** A point.\n * @param x how far right */\nrecord P(int x) {}",
            "Q.cs",
            "/// <param name=\"Y\">How high.</param>\nrecord Q(int Y);");
    assertThat(words(docs, "P.x")).isEqualTo("how far right");
    assertThat(words(docs, "Q.Y")).isEqualTo("How high.");
  }

  @Test
  void goHasCommentsOnGroupsAndAtTheEndsOfLines() {
    Documentation docs =
        Docs.of(
            "a.go",
            """
    package a
    // Levels.
    const (
    	// Quiet says nothing.
    	Quiet = iota
    	Loud // says all
    )
    type T struct { // not about T
    	// Size is big.
    	Size int // in bytes
    }
    """);
    assertThat(Stream.of("Quiet", "Loud", "T", "T.Size").map(name -> words(docs, "a." + name)))
        .containsExactly("Quiet says nothing. Levels.", "says all", "", "Size is big. in bytes");
  }

  @Test
  void jsDocTagsPlaceAndDeclare() {
    Documentation docs =
        Docs.of(
            "geo.js",
            """
    /** Shapes.
     * @namespace Geo */
    var Geo = {};
    /** Measures.
     * @memberof module:maps/geo.Geo */
    function area() {}
    /** Spins.
     * @function spin
     * @memberof Geo# */
    /** @class */
    var Dot = define(/** @lends Dot.prototype */ { move: function () {} });
    /** A size.
     * @typedef {object} Size
     * @property {number} width Across.
     * @typedef {string} Name What it is called. */
    /** See {@link module:maps/geo~Dot#move}. */
    function after() {}
    """);
    assertThat(Docs.outline(docs))
        .contains(
            "Class Geo",
            "Function Geo.area",
            "Function Geo.spin",
            "Class Dot",
            "Function Dot.move",
            "Type Size",
            "Type Name",
            "Function after");
    assertThat(words(docs, "Size")).contains("Across.").doesNotContain("called");
    assertThat(Docs.links(topic(docs, "after"))).containsExactly("geo.js#Dot.move");
  }

  @Test
  void eachOverloadIsATopic() {
    Documentation docs =
        Docs.of(
            "a.js",
            """
    /** Of a text.
     * @overload
     * @param {string} text
     * @returns {void}
     * @overload
     * @param {number} [count] */
    /** Of either. */
    function show(item) {}
    """);
    assertThat(docs.pages().get(0).topics())
        .flatMap(topic -> topic.prototype().stream().map(Prototype::text).toList())
        .containsExactly(
            "function show(text: string): void",
            "function show(count?: number)",
            "function show(item)");
  }

  @Test
  void xmlIsIncludedFromAFile(@TempDir Path folder) {
    Docs.write(folder, "docs.xml", "<a><m n='x'><summary>Turns <c>1 &lt; 2</c>.</summary></m></a>");
    Docs.write(
        folder,
        "src/Fan.cs",
        "class Fan {\n/// <include file='docs.xml' path='a/m[@n=\"x\"]/*'/>\nvoid Spin() {}\n/// <include file='docs.xml' path='a/b'/>\nvoid Stop() {}\n}");
    Documentation docs = Docs.of(Project.builder().input(folder).build());
    assertThat(Docs.text(topic(docs, "Fan.Spin").summary())).isEqualTo("Turns  CODE[1 < 2] .");
    assertThat(docs.diagnostics())
        .map(problem -> problem.line() + ": " + problem.message())
        .containsExactly("4: the comment cannot include docs.xml: nothing is at a/b");
  }

  @Test
  void basicPrototypesKeepAnnotationsSigilsAndFields() {
    Project.Builder project =
        Project.builder()
            .language(
                "Cee",
                cee ->
                    cee.extensions("cee")
                        .prototypeEnders("Function", ";")
                        .prototypeEnders("Variable", "=")
                        .lexicon(lexicon -> lexicon.lineComments("//").blockComments("/*", "*/")));
    Documentation docs =
        Docs.of(
            project,
            "a.cee",
            """
    // Function: copy
    /*@null@*/ void copy(/*@out@*/ char *to, char *from /* IN */ /* where */);

    // Variable: $Farm::sheep
    my $sheep = 3;
    """,
            "a.sql",
            "-- Type: parcel\nTYPE parcel IS RECORD (weight NUMBER, label CHAR(4));");
    assertThat(
            docs.pages().stream()
                .flatMap(page -> page.topics().stream())
                .flatMap(topic -> topic.prototype().stream()))
        .map(code -> code.text() + code.parameters().stream().map(Parameter::name).toList())
        .containsExactly(
            "/*@null@*/ void copy(/*@out@*/ char *to, char *from /* IN */)[to, from]",
            "my $sheep[]",
            "TYPE parcel IS RECORD (weight NUMBER, label CHAR(4))[weight, label]");
  }
}

package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MarkupVisitor;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Modules, public names, joining and links in Rust, Kotlin, PHP, Ruby and Swift. */
class JoinedLanguagesTest {
  private static final String CARGO = "[package]\nname = \"tea-pot\"\nedition = \"2021\"\n";

  private static Documentation api(String... sources) {
    return Docs.of(Project.builder().apiOnly(true), sources);
  }

  private static Stream<ResolvedTopic> topics(Documentation docs) {
    return docs.pages().stream().flatMap(page -> page.topics().stream());
  }

  private static List<String> names(Documentation docs) {
    return topics(docs)
        .filter(topic -> topic.isDeclared() && topic.prototype().isPresent())
        .flatMap(topic -> topic.publicNames().stream())
        .map(name -> String.join(".", name))
        .toList();
  }

  /** Returns the summaries of what a topic links to. */
  private static List<String> targets(Documentation docs, String link) {
    List<String> summaries = new ArrayList<>();
    new MarkupVisitor() {
      @Override
      public void link(Markup node) {
        summaries.add(Markup.plainText(node.topic().orElseThrow().summary()));
      }
    }.visit(Docs.topic(docs, link).body());
    return summaries;
  }

  private static List<String> children(Documentation docs, String link) {
    return Docs.topic(docs, link).children().stream().map(ResolvedTopic::title).toList();
  }

  @Test
  void rustNamesFollowModulesAndReexports() {
    Documentation docs =
        api(
            "Cargo.toml", CARGO,
            "src/lib.rs",
                """
                mod pot; pub mod shelf; #[path = "odd.rs"] pub mod moved;
                pub use pot::{Pot as Kettle, cups::*};
                #[doc(hidden)] pub use pot::Lid;
                #[cfg(test)] pub mod trials { pub fn trial() {} }
                """,
            "src/pot.rs",
                """
                pub struct Pot; pub struct Lid; pub(crate) mod cups { pub fn fill() {} fn own() {} }
                #[macro_export] macro_rules! brew { () => {} }
                """,
            "src/shelf/mod.rs",
                "pub fn stack() {} pub(crate) fn dust() {} mod back; pub use self::back::Tin;",
            "src/shelf/back.rs", "pub enum Tin { Full }",
            "src/odd.rs", "pub const ODD: u8 = 1;",
            "src/main.rs", "pub fn main() {}",
            "examples/tea_pot.rs", "pub fn example() {}");
    assertThat(names(docs))
        .containsExactlyInAnyOrder(
            "tea_pot.Kettle",
            "tea_pot.fill",
            "tea_pot.brew",
            "tea_pot.shelf",
            "tea_pot.shelf.stack",
            "tea_pot.shelf.Tin",
            "tea_pot.shelf.Tin.Full",
            "tea_pot.moved.ODD");
  }

  @Test
  void rustBlocksJoinTheirTypesInOtherFiles() {
    Documentation docs =
        api(
            "Cargo.toml", CARGO,
            "src/lib.rs",
                "mod pot; pub mod pour; pub use pot::*; /// Warms.\npub trait Warm { fn warm(&self); }",
            "src/pot.rs",
                """
                /// Holds [`Self::pour`] and [`crate::Warm`].
                pub struct Pot;
                struct Own;
                trait Secret { fn secret(&self) {} }
                impl Secret for Pot {}
                impl Own { pub fn inner() {} }
                """,
            "src/pour.rs",
                """
                use super::*;
                impl Pot {
                    /// Pours.
                    pub fn pour(&self) {}
                }
                impl crate::Warm for crate::pot::Pot { fn warm(&self) {} }
                /// Takes a [`Pot`] to [`Pot::pour`].
                pub fn serve() {}
                """);
    assertThat(names(docs))
        .containsExactlyInAnyOrder(
            "tea_pot.Pot",
            "tea_pot.Pot.pour",
            "tea_pot.Warm",
            "tea_pot.Warm.warm",
            "tea_pot.pour",
            "tea_pot.pour.serve");
    assertThat(targets(docs, "tea_pot.Pot")).containsExactly("Pours.", "Warms.");
    assertThat(targets(docs, "serve"))
        .containsExactly("Holds Self::pour and crate::Warm.", "Pours.");
    assertThat(children(docs, "Warm")).containsExactly("Pot");
    assertThat(Docs.ENGINE.check(docs).diagnostics()).noneMatch(problem -> problem.line() > 0);
  }

  @Test
  void theCratesOfAWorkspaceReachOneAnother() {
    Documentation docs =
        api(
            "Cargo.toml", "[workspace]\nmembers = [\"a\", \"b\"]\n",
            "a/Cargo.toml",
                "[package]\nname = \"tea-core\"\n[lib]\nname = \"leaf\"\npath = \"top.rs\"\n",
            "a/top.rs", "mod inner; pub use inner::Leaf;",
            "a/inner.rs", "pub struct Leaf;",
            "b/Cargo.toml", "[package]\nname = \"tea\"\nedition.workspace = true\n",
            "b/src/lib.rs", "pub use leaf::Leaf;");
    assertThat(names(docs)).containsExactlyInAnyOrder("leaf.Leaf", "tea.Leaf");
  }

  @Test
  void allThatDocumentsARustItemIsJoined() {
    Documentation docs =
        Docs.of(
            "src/notes.text", "Included.",
            "src/lib.rs",
                """
                //! Top.
                #![doc = include_str!("notes.text")]
                /// One.
                #[cfg(feature = "x")]
                /// Two
                // A remark.
                /// three.
                #[doc = "Four\\u{21}"]
                pub fn f() {}
                """);
    assertThat(Markup.plainText(Docs.topic(docs, "f").body())).isEqualTo("One. Two three. Four!");
    assertThat(Docs.topic(docs, "f").labels()).containsExactly("cfg(feature = \"x\")");
    assertThat(Markup.plainText(Docs.topic(docs, "crate").body())).isEqualTo("Top. Included.");
  }

  @Test
  void kotlinAndJavaLinkBothWays() {
    Documentation docs =
        api(
            "room/Lamp.kt",
                """
                package room
                import wires.Socket
                /** Plugs into a [Socket.open]; see [Lamp.dim]. */
                class Lamp : Socket()
                /** Dims it to [level]. */
                fun Lamp.dim(level: Int) {}
                /** Dims another. */
                fun Socket.dim(level: Int) {}
                /** A namesake. */
                val level = 1
                """,
            "wires/Socket.java",
                """
                package wires;
                import room.Lamp;
                /** Feeds a {@link Lamp}, at {@link room.LampKt#level}. */
                public class Socket { /** Opens. */ public void open() {} }
                """);
    assertThat(targets(docs, "Lamp")).containsExactly("Opens.", "Dims it to level.");
    assertThat(targets(docs, "Socket"))
        .containsExactly("Plugs into a Socket.open; see Lamp.dim.", "A namesake.");
    assertThat(targets(docs, "room.dim")).isEmpty();
    assertThat(children(docs, "Socket")).containsExactly("Lamp");
    assertThat(topics(docs).map(ResolvedTopic::id)).doesNotHaveDuplicates();
  }

  @Test
  void anActualDeclarationWithoutACommentIsShownOnce() {
    Documentation docs =
        api(
            "commonMain/Clock.kt",
                "package t\n/** Ticks. */ expect class Clock { fun now(): Long }",
            "jvmMain/Clock.kt",
                "package t\nactual class Clock { actual fun now(): Long = 0; fun zone() {} }");
    assertThat(names(docs)).containsExactlyInAnyOrder("t.Clock", "t.Clock.now", "t.Clock.zone");
    assertThat(Docs.topic(docs, "Clock.now").labels()).containsExactly("actual: jvm");
  }

  @Test
  void phpNamesAreResolvedAsPhpDoes() {
    Documentation docs =
        api(
            "a.php",
            """
                <?php namespace Bank;
                /** Ours. */ class Exception extends \\Exception {}
                /**
                 * Not {@see \\Exception}, but {@see Exception} and {@see self::shut()}.
                 * @property int $size Its size.
                 * @method void shut() Shuts.
                 */
                class Jam extends \\Exception { use Parts\\Timed; }
                class Vault extends \\Bank\\Exception {
                  /** @param int $bars Its bars. */
                  function __construct(public int $bars) {}
                }
                /** @internal */ class Own {}
                namespace Bank\\Parts;
                trait Timed {}
                """);
    assertThat(children(docs, "Bank.Exception")).containsExactly("Vault");
    assertThat(children(docs, "Timed")).containsExactly("Jam");
    assertThat(targets(docs, "Jam")).containsExactly("Ours.", "Shuts.");
    assertThat(Markup.plainText(Docs.topic(docs, "Jam.$size").body())).isEqualTo("Its size.");
    assertThat(Markup.plainText(Docs.topic(docs, "Vault.$bars").body())).isEqualTo("Its bars.");
    assertThat(Docs.topic(docs, "__construct").prototype().orElseThrow().parameters())
        .hasToString("[$bars: int]");
    assertThat(names(docs)).contains("Bank.Parts.Timed").doesNotContain("Bank.Own");
    assertThat(Docs.ENGINE.check(docs).diagnostics()).isEmpty();
  }

  @Test
  void aReopenedRubyClassIsOneType() {
    Documentation docs =
        api(
            "hive.rb",
                "module Bees\n# Has #smoke, #sting and a BeeKeeper.\nclass Hive\ninclude Warm\ndef self.smoke; end\nend\nend",
            "doc/Bees.md", "# Bees\n\n## Keeping\n\nWith care.\n",
            "more.rb", "class Bees::Hive\n# Calms.\ndef smoke; end\nprivate\ndef buzz; end\nend",
            "warm.rb",
                "module Bees\nmodule Warm\n# Hurts.\ndef sting; end\nend\nclass Own # :nodoc:\nend\nend");
    assertThat(names(docs))
        .containsExactlyInAnyOrder(
            "Bees",
            "Bees.Hive",
            "Bees.Hive.smoke",
            "Bees.Hive.smoke",
            "Bees.Warm",
            "Bees.Warm.sting");
    assertThat(targets(docs, "Hive")).containsExactly("Calms.", "Hurts.");
    assertThat(children(docs, "Warm")).containsExactly("Hive");
    assertThat(Docs.ENGINE.check(docs).diagnostics()).isEmpty();
  }

  @Test
  void yardDeclaresWhatIsMadeAtRunTime() {
    Documentation docs =
        api(
            "a.rb",
            "class Line\n# @!method get(url)\n#   Fetches.\n\n# Shuts.\ndef shut; end\nend");
    assertThat(Markup.plainText(Docs.topic(docs, "Line.get").body())).isEqualTo("Fetches.");
    assertThat(Docs.topic(docs, "Line.get").prototype().orElseThrow().text())
        .isEqualTo("def get(url)");
    assertThat(Markup.plainText(Docs.topic(docs, "Line.shut").body())).isEqualTo("Shuts.");
  }

  @Test
  void swiftExtensionsJoinTheirTypes() {
    Documentation docs =
        api(
            "Package.swift",
                """
                let package = Package(name: "Sky", targets: [
                  .target(name: "Kites"),
                  .target(name: "Wind", dependencies: [.target(name: "Kites")], path: "Extra"),
                  .executableTarget(name: "Tool"),
                ])
                """,
            "Sources/Kites/Kite.swift",
                """
                /// Does ``fly(over:)`` and ``Kite/fly(to:)``.
                public struct Kite {
                  /// To.
                  public func fly(to height: Int) {}
                  public func fly(at height: Int) {}
                }
                struct Own {}
                extension Own { public func inner() {} }
                public protocol Light {}
                """,
            "Extra/Gust.swift",
                """
                import Kites
                extension Kite: Light {
                  /// Over.
                  public func fly(over height: Int) {}
                }
                public extension Notification.Name { static let gust = 1 }
                extension Int { func own() {} }
                """,
            "Sources/Tool/main.swift", "public func run() {}");
    assertThat(names(docs))
        .containsExactlyInAnyOrder(
            "Kites.Kite",
            "Kites.Kite.fly",
            "Kites.Kite.fly",
            "Kites.Kite.fly",
            "Kites.Light",
            "Wind.Notification.Name",
            "Wind.Notification.Name.gust");
    assertThat(targets(docs, "Kite")).containsExactly("Over.", "To.");
    assertThat(children(docs, "Light")).containsExactly("Kite");
  }

  @Test
  void checkKnowsTheStandardNamesAndTheLabels() {
    Documentation docs =
        Docs.of(
            "m.rs",
                "/// Is [`Send`], and has [`Pot::sned`].\npub struct Pot;\nimpl Pot { pub fn send() {} }",
            "Stream.kt", "package a\n/** A [Map], [Stream.close] and [map]. */\nfun Int.close() {}",
            "Kin.kt",
                "package a\nimport out.*\n/** [Kin.Factory.of], [Kid.grow], [Kind]. */\nclass Kid : Kin()\nopen class Kin { companion object Factory { fun of() {} } }\nfun Kin.grow() {}",
            "One.kt", "package a\n/** One. */ fun Int.map() {}",
            "Two.kt", "package a\n/** Two. */ fun Long.map() {}",
            "a.swift",
                "/// - Parameter to: Label.\n/// - Parameter width: Wrong.\nfunc fly(to height: Int) {}");
    assertThat(Docs.links(Docs.topic(docs, "Kid")))
        .containsExactly("Kin.kt#a.Kin.of", "Kin.kt#a.grow");
    assertThat(Docs.ENGINE.check(docs).diagnostics())
        .extracting(Diagnostic::message)
        .satisfiesExactlyInAnyOrder(
            message -> assertThat(message).startsWith("<Pot.sned> leads nowhere"),
            message -> assertThat(message).startsWith("fly(to:) has no parameter width"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.rs|//|impl Pot {|pub fn pour(&self) {}|}
          a.kt|//|class Pot {|fun pour(x: Int) {}|}
          a.php|//|class Pot {|function pour($x) {}|}
          a.rb|#|class Pot|def pour(x); end|end
          a.swift|//|extension Pot {|func pour(to x: Int) {}|}
          """)
  void naturalDocsCommentsKeepTheirAnchors(
      String path, String comment, String open, String member, String close) {
    String source =
        String.join(
            "\n",
            "% Class: Pot",
            "% See <pour>.",
            open,
            "% Function: pour",
            member,
            "% Variable: level",
            "",
            close);
    Documentation docs =
        Docs.of(path, (path.endsWith("php") ? "<?php\n" : "") + source.replace("%", comment));
    assertThat(topics(docs).filter(ResolvedTopic::isDocumented).map(ResolvedTopic::anchor))
        .containsExactly("Pot", "Pot.pour", "Pot.level");
    assertThat(Docs.links(Docs.topic(docs, "Pot"))).containsExactly(path + "#Pot.pour");
  }
}

package dev.plaindoc.tests.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Editing in Rust, Kotlin, PHP, Ruby and Swift. A pilcrow in the tables is a line break. */
class LanguageEditsTest {
  @TempDir Path root;
  @TempDir Path project;

  private Documentation docs() {
    return Docs.of(Project.builder().input(root).projectFolder(project).build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          m.rs|m.f|#[inline]¶fn f() {}|/// New.¶/// Two.¶#[inline]¶fn f() {}
          m.rs|m|/// Kept.¶fn f() {}|//! New.¶//! Two.¶¶/// Kept.¶fn f() {}
          m.rs|m|//! Old.¶/// Kept.¶fn f() {}|//! New.¶//! Two.¶/// Kept.¶fn f() {}
          a.kt|f|@JvmName("g")¶fun f() {}|/**¶ * New.¶ * Two.¶ */¶@JvmName("g")¶fun f() {}
          a.php|f|<?php¶#[Pure]¶function f() {}|<?php¶/**¶ * New.¶ * Two.¶ */¶#[Pure]¶function f() {}
          a.rb|f|private def f; end|# New.¶# Two.¶private def f; end
          a.swift|f|@objc¶func f() {}|/// New.¶/// Two.¶@objc¶func f() {}
          """)
  void writesCommentsAsTheLanguageDoes(String name, String link, String source, String expected)
      throws IOException {
    Path file = Docs.write(root, name, source.replace('¶', '\n'));
    Documentation docs = docs();
    Editor editor = Docs.ENGINE.edit(docs);
    ResolvedTopic topic = Docs.topic(docs, link);
    editor.propose(topic, editor.read(topic).revision(), "New.\nTwo.").accept();
    assertThat(file).hasContent(expected.replace('¶', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          m.rs|/// An otter, as [`g`].¶///¶/// ```¶/// # let unseen = 1;¶/// f(otter);¶/// ```¶fn f() {}¶fn g() {}
          a.kt|/** An otter at [level].¶ * @param level the otter */¶fun f(level: Int) {}
          a.php|<?php¶/**¶ * @param array<string, int> $a An otter.¶ * @psalm-pure¶ */¶function f($a) {}
          a.rb|# An otter +f+.¶#--¶# Unseen.¶#++¶# @param a [Integer] the otter¶def f(a); end
          a.swift|/// An otter, as ``f(to:)``.¶/// - Parameter a: The otter.¶func f(to a: Int) {}
          """)
  void anEditedPageChangesOnlyItsWords(String name, String source, @TempDir Path work)
      throws IOException {
    Path file = Docs.write(root, name, source.replace('¶', '\n'));
    Documentation docs = docs();
    Docs.ENGINE.build(docs, "Markdown", work);
    Path page = work.resolve("files/" + name.replace('.', '-') + ".md");
    Files.writeString(page, Files.readString(page).replace("otter", "eagle"));
    for (Proposal proposal : Docs.ENGINE.edit(docs).importPages("Markdown", work, problem -> {})) {
      proposal.accept();
    }
    assertThat(file).hasContent(source.replace('¶', '\n').replace("otter", "eagle"));
  }

  @Test
  void theTextOfAnAttributeIsNotRepeatedInAComment() {
    Docs.write(root, "m.rs", "#[doc = \"Old.\"]\nfn f() {}");
    Documentation docs = docs();
    assertThatThrownBy(() -> Docs.ENGINE.edit(docs).read(Docs.topic(docs, "m.f")))
        .isInstanceOf(EditException.class)
        .hasMessageContaining("is in its code");
  }
}

package dev.plaindoc.tests.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.diff.ApiDiff;
import dev.plaindoc.api.diff.ApiVersion;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiffTest {
  @TempDir Path root;

  private static Project project(String path, String source) {
    return Project.builder().source(path, source.replace('¶', '\n')).build();
  }

  private static ApiDiff diff(String path, String before, String after) {
    return Docs.ENGINE
        .readApi(project(path, before))
        .diffTo(Docs.ENGINE.readApi(project(path, after)));
  }

  private static String summary(ApiDiff diff) {
    return diff.changes().stream()
        .map(
            change ->
                change.kind()
                    + " "
                    + change.impact()
                    + " "
                    + change.name().get(change.name().size() - 1))
        .collect(Collectors.joining(", "))
        .toLowerCase(Locale.ROOT);
  }

  /** A pilcrow is a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          A.java|public class A { public <T> java.util.List<T> f(@N T a, int  b) {} }|public class A { @X public synchronized <E> List<E> f(final E c,¶int d) {} }|~~
          A.java|public class A { public void f() {} public String toString() {} }|public class A extends B { public A() {} } class B { public void f() {} }|~~
          A.java|public class A { public void f(int a) {} }|public class A { public void f(long a) {} }|changed breaking f
          A.java|public class A { public void f(int a) {} }|public class A { public void f(int a) {} public void f() {} }|added compatible f
          A.java|public class A { public int f() {} public void g() {} }|public class A { public long f() {} protected void g() {} }|changed breaking f, changed breaking g
          A.java|public class A { public void f() {} public void g() {} }|public class A { void f() {} @Deprecated public void g() {} }|removed breaking f, deprecated compatible g
          A.java|public class A { public void f(Task t) {} public void f(old.Task t) {} }|public class A { public void f(Task t) {} }|removed breaking f
          A.java|public class A { public void f(Object o) {} }|public class A { public <T> void f(T o) {} public void f() {} }|added compatible f, changed unknown f
          A.java|public class A<T extends Object> { public int n = 1000; }|public class A<T> { public int n = 1_000; }|~~
          A.java|public interface A {}|public interface A { void f(); default void g() {} }|added breaking f, added compatible g
          A.java|public class A { public void f() {} }|public class A { public void f() throws Oops {} }|changed unknown f
          A.java|public class A implements Closeable {}|public final class A {}|changed breaking a
          A.java|public class A {}|public class A { private A() {} }|changed breaking a
          A.java|public class A { public class B { public int c; } }|public class A {}|removed breaking b
          A.java|public class A extends java.util.ArrayList<String> {}|public class A extends java.util.ArrayList<Integer> {}|changed breaking a
          A.java|import java.util.Date; public class A { public Date f() {} }|import java.sql.Date; public class A { public Date f() {} }|changed breaking f
          A.java|public class A<Item> { public Item f(Item a) {} }|public non-sealed class A<Thing> { public Thing f(Thing a) {} }|~~
          A.java|public class A { private A() {} protected void f() {} }|public final class A { private A() {} }|changed compatible a, removed compatible f
          A.java|public class A {}|public class A { protected A() {} }|changed breaking a
          A.java|public class A { public <T> void f(List<T> a) {} public <T> void g() {} }|public class A { public <T> void f(List<? extends T> a) {} public <T extends A> void g() {} }|changed compatible f, changed breaking g
          A.java|public class A extends java.util.Date { public long getTime() {} }|public class A extends java.util.Date {}|~~
          m.rs|pub type K = u8; pub fn f() -> u8 {} pub struct S { a: u8 }|pub type K = u8; pub fn f() -> K {} pub enum S {}|~~
          a.ts|type H = string; export function f(a: H): number {}|type H = number; export function f(a: H): number {}|changed breaking f
          a.kt|fun f(a: Int) {}¶fun g(): Int {}|fun f(a: Int?) {}¶fun g(): Int? {}|changed compatible f, changed breaking g
          m.py|@overload¶def f(a: int): ...¶def f(a=0): ...|@overload¶def f(a: str, b): ...¶@overload¶def f(a: int, *, c=1): ...¶def f(a=0, b=0, *, c=1): ...|added compatible f, changed compatible f, changed compatible f
          a.cs|public class A { public void F(int a) {} public void G(int a) {} }|public class A { public void F(int b) {} public void G(int a, int b = 1) {} }|changed breaking f, changed compatible g
          a.h|int f(int a); int g(const char *s);|int f(int b); int g(char *s);|changed breaking g
          a.go|package a¶type I interface{}¶func (t *T) F(a int) {}¶type T struct{}|package a¶type I interface{ M() }¶func (x *T) F(b int) {}¶type T struct{}|added breaking m
          m.py|def f(a, b=1): pass¶def g(a, /): pass|def f(a: int, b: int = 1) -> None: pass¶def g(b, /): pass|~~
          m.py|def f(a): pass¶def g(a, b=1): pass¶def h(a, b): pass|def f(b): pass¶def g(a, *, b=1): pass¶def h(a, b=2, *, c=3): pass|changed breaking f, changed breaking g, changed compatible h
          m.py|def f(a, b=1): pass¶def g(a=1): pass|def f(a, **rest): pass¶def g(a): pass|changed unknown f, changed breaking g
          a.js|export function f(a) {}¶export function g(a) {}|export const f = (b) => {};¶export function g(a, b) {}|changed unknown g
          a.ts|export interface I { a: string }¶export function f(a: string) {}|export interface I { a: string; b?: T; c: T }¶export function f(a: Text) {}|added compatible b, added breaking c, changed unknown f
          m.rs|pub enum E { A } #[non_exhaustive] pub enum N { A }|pub enum E { A, B } #[non_exhaustive] pub enum N { A, C }|added breaking b, added compatible c
          m.rs|pub trait T {} pub fn f<'a>(a: &'a str) {} pub fn g() {}|pub trait T { fn r(); fn p() {} } pub fn f(b: &str) {} pub const fn g() {}|added compatible p, added breaking r, changed compatible g
          m.rs|#[derive(Clone)] pub struct S; pub struct O { pub a: u8 }|pub struct S; pub struct O { pub a: u8, pub b: u8 }|added breaking b, changed breaking s
          m.rs|pub struct S<T>(T); impl<T> S<T> { pub fn f(o: S<T>) -> S<T> {} }|pub struct S<T>(T); impl<T> S<T> { pub fn f(o: Self) -> Self {} }|~~
          m.rs|pub struct S; impl Debug for S {}|pub struct S; macro_rules! show { () => {} } show!(S);|changed unknown s
          m.rs|pub fn f() {}|mod inner { pub fn f() {} } pub use inner::f;|~~
          a.kt|interface I¶fun f(a: Int) {}¶open class C|interface I { fun r()¶fun p() {} }¶fun f(b: Int) {}¶class C|changed breaking c, added compatible p, added breaking r, changed breaking f
          a.php|<?php interface I {} function f($a) {}|<?php interface I { function r(); } function f($a, $b = 1) {}|added breaking r, changed compatible f
          a.rb|def f(a); end¶def g(a:); end|def f(b); end¶def g(b:); end|changed breaking g
          a.swift|public func f(to a: Int) {}¶public func g(to a: Int) {}|public func f(to b: Int) {}¶public func g(at a: Int) {}|changed breaking g
          a.swift|public protocol P {}|public protocol P { associatedtype K = Int¶associatedtype V }|added compatible k, added breaking v
          a.swift|public protocol P {}|public protocol P { func r()¶func p() }¶extension P { public func p() {} }|added compatible p, added compatible p, added breaking r
          """)
  void followsTheRulesOfEachLanguage(String path, String before, String after, String expected) {
    assertThat(summary(diff(path, before, after))).isEqualTo(expected);
  }

  private static ApiDiff sample() {
    return diff(
        "kit.py",
        "def glue(a): pass\ndef saw(): pass\n",
        "def glue(a, b): pass\ndef saw(): pass\ndef nail(): pass\n");
  }

  @Test
  void reportsTheStepAndLetsKnownBreaksPass() {
    ApiDiff diff = sample();
    assertThat(diff.step()).isEqualTo(ApiDiff.Step.MAJOR);
    assertThat(diff.isBreaking()).isTrue();
    assertThat(diff.accepting(List.of("kit.saw", "kit.gl")).isBreaking()).isTrue();
    assertThat(diff.accepting(List.of("kit.gl*")).isBreaking()).isFalse();
    assertThat(diff.report(ApiDiff.Format.TEXT))
        .isEqualTo(
            """
            Breaking changes (1)
              changed kit.glue: has the new parameter b
                - def glue(a)
                + def glue(a, b)

            Added (1)
              added kit.nail
                  def nail()

            This calls for a major version.
            """);
    assertThat(diff.report(ApiDiff.Format.MARKDOWN)).contains("### Added\n\n- `kit.nail`\n");
    assertThat(diff.report(ApiDiff.Format.JSON).replaceAll("\\s", ""))
        .contains("{\"name\":[\"kit\",\"glue\"],\"change\":\"changed\",\"breaking\":true,");
  }

  @Test
  void aBuildShowsWhatChanged() {
    Documentation docs =
        Docs.of(
            sample()
                .shownIn(
                    project(
                        "kit.py", "def glue(a, b): pass\ndef saw(): pass\ndef nail(): pass\n")));
    assertThat(Docs.topic(docs, "kit.nail").labels()).containsExactly("new");
    assertThat(Docs.topic(docs, "kit.saw").labels()).isEmpty();
    Page page =
        docs.pages().stream()
            .filter(each -> each.title().equals("What changed"))
            .findFirst()
            .orElseThrow();
    assertThat(page.topics().stream().flatMap(topic -> Docs.links(topic).stream()))
        .containsExactly("kit.py#kit.glue", "kit.py#kit.nail");
  }

  @ParameterizedTest
  @ValueSource(strings = {"all", "api", "released"})
  void aModelStandsForItsSources(String kind) throws IOException {
    Docs.write(
        root,
        "old/p/A.java",
        "package p; public class A extends B { public void f() {} private int g; }");
    Docs.write(root, "old/p/B.java", "package p; public class B { public int h; }");
    Docs.write(root, "new/p/A.java", "package p; public class A extends B { public int h; }");
    Docs.write(root, "new/p/B.java", "package p; public class B { public int h; }");
    Documentation docs =
        Docs.of(Project.builder().input(root.resolve("old")).apiOnly(kind.equals("api")).build());
    Docs.ENGINE.build(docs, "JSON", root.resolve("json"));
    Path file = root.resolve("json/model.json");
    if (kind.equals("released")) {
      Files.writeString(file, Files.readString(file).replace("\"publicNames\"", "\"unknown\""));
    }
    ApiVersion model = Docs.ENGINE.readApi(root, "json/model.json");
    assertThat(model.diffTo(Docs.ENGINE.readApi(root, "old")).changes()).isEmpty();
    assertThat(summary(model.diffTo(Docs.ENGINE.readApi(root, "new"))))
        .isEqualTo("removed breaking f");
  }

  @Test
  void aModelNeedNotHaveTheHiddenTypeThatDeclaresAVariable() {
    String hidden =
        "package p; class B<K> { public K get(K key) {} public int size() {}"
            + " public static class Entry<V> { public V value; } }";
    String heir = "package p; public class A<K> extends B<K> {}";
    Docs.write(root, "old/p/A.java", heir);
    Docs.write(root, "old/p/B.java", hidden);
    Docs.write(root, "new/p/A.java", heir);
    Docs.write(root, "new/p/B.java", hidden.replace("K", "T").replace("int", "long"));
    Documentation docs =
        Docs.of(Project.builder().input(root.resolve("old")).apiOnly(true).build());
    Docs.ENGINE.build(docs, "JSON", root.resolve("json"));
    ApiVersion model = Docs.ENGINE.readApi(root, "json/model.json");
    assertThat(model.diffTo(Docs.ENGINE.readApi(root, "old")).changes()).isEmpty();
    assertThat(summary(model.diffTo(Docs.ENGINE.readApi(root, "new"))))
        .isEqualTo("changed breaking size");
  }

  @Test
  void theImplementationOfOverloadsInAnEarlierModelIsNoSignature() throws IOException {
    String code =
        """
        export function f(): void;
        export function f(a: string): void;
        export function f(a?: unknown) {}
        """;
    Docs.write(root, "new/index.ts", code);
    Docs.write(root, "old/index.ts", code.replace(" {}", ";"));
    Documentation docs =
        Docs.of(Project.builder().input(root.resolve("old")).apiOnly(true).build());
    Docs.ENGINE.build(docs, "JSON", root.resolve("json"));
    ApiVersion sources = Docs.ENGINE.readApi(root, "new");
    assertThat(Docs.ENGINE.readApi(root, "json/model.json").diffTo(sources).changes()).hasSize(1);
    Path file = root.resolve("json/model.json");
    Files.writeString(file, Files.readString(file).replace("\"signature\"", "\"unknown\""));
    assertThat(Docs.ENGINE.readApi(root, "json/model.json").diffTo(sources).changes()).isEmpty();
  }

  @Test
  void aFolderIsReadWholeIfItsManifestLeadsToNoCode() {
    for (String version : List.of("old", "new")) {
      Docs.write(root, version + "/package.json", "{\"name\": \"kit\"}");
      Docs.write(root, version + "/ios/Kit.swift", "public class " + version + " {}");
    }
    assertThat(summary(Docs.ENGINE.readApi(root, "old").diffTo(Docs.ENGINE.readApi(root, "new"))))
        .isEqualTo("added compatible new, removed breaking old");
  }

  @Test
  void aRevisionIsReadWithoutTouchingTheCheckout() throws GitAPIException, IOException {
    Docs.write(root, "other/o.py", "def other(): pass\n");
    Path file = Docs.write(root, "lib/kit.py", "def glue(): pass\n");
    try (Git git = Git.init().setDirectory(root.toFile()).call()) {
      git.add().addFilepattern(".").call();
      git.commit()
          .setMessage("One")
          .setAuthor("A", "a@example.org")
          .setCommitter("A", "a@example.org")
          .setSign(false)
          .call();
    }
    Files.writeString(file, "def nail(): pass\n");
    Path folder = root.resolve("lib");
    ApiDiff diff = Docs.ENGINE.readApi(folder, "HEAD").diffTo(Docs.ENGINE.readApi(folder, "."));
    assertThat(summary(diff)).isEqualTo("removed breaking glue, added compatible nail");
    assertThat(file).hasContent("def nail(): pass\n");
    assertThatThrownBy(() -> Docs.ENGINE.readApi(folder, "v9"))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("v9: error: there is no such folder, file or git revision");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"files": [|it is not valid JSON
          {"formatVersion": 7, "files": []}|it is no model.json of format 1
          {"formatVersion": 1, "files": [{"topics": [3]}]}|it has no declarations
          """)
  void aBadModelIsAClearError(String text, String message) {
    Docs.write(root, "m.json", text);
    assertThatThrownBy(() -> Docs.ENGINE.readApi(root, "m.json"))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anAbstractMemberThatNarrowsAnInheritedOneBreaksItsHeirs() {
    String parent = "public interface P { interface B { Object f(); } interface A extends B {%s} }";

    assertThat(summary(diff("P.java", parent.formatted(""), parent.formatted("String f();"))))
        .isEqualTo("added breaking f");
    assertThat(summary(diff("P.java", parent.formatted(""), parent.formatted("Object f();"))))
        .isEmpty();
  }

  @Test
  void aFolderThatIsNamedLikeTestsIsComparedIfAModelHasIt() {
    Docs.write(root, "old/p/A.java", "package p; public class A {}");
    Docs.write(root, "old/p/testing/B.java", "package p.testing; public class B { public int n; }");
    Docs.write(root, "new/p/A.java", "package p; public class A {}");
    Docs.write(root, "new/p/testing/B.java", "package p.testing; public class B {}");
    Docs.ENGINE.build(
        Docs.of(Project.builder().input(root.resolve("old")).apiOnly(true).build()),
        "JSON",
        root.resolve("json"));
    ApiVersion model = Docs.ENGINE.readApi(root, "json/model.json");

    assertThat(model.diffTo(Docs.ENGINE.readApi(root, "old")).changes()).isEmpty();
    assertThat(summary(model.diffTo(Docs.ENGINE.readApi(root, "new"))))
        .isEqualTo("removed breaking n");
  }

  @Test
  void aModelMayHaveOnlyTheValueOfATypeAndAValueThatShareAName() {
    Docs.write(
        root,
        "old/index.ts",
        "export interface E extends Error {}\ninterface Maker { new (): E }\n/** @class E */\nexport const E: Maker = make();\n");
    Docs.ENGINE.build(
        Docs.of(Project.builder().input(root.resolve("old")).apiOnly(true).build()),
        "JSON",
        root.resolve("json"));

    assertThat(
            Docs.ENGINE
                .readApi(root, "json/model.json")
                .diffTo(Docs.ENGINE.readApi(root, "old"))
                .changes())
        .isEmpty();
  }
}

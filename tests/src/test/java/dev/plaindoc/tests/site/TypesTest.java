package dev.plaindoc.tests.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signatures, the targets of their names, members, overrides and inferred results. */
class TypesTest {
  @TempDir Path root;

  private static Documentation library(String... sources) {
    return Docs.of(Project.builder().apiOnly(true), sources);
  }

  private static List<String> names(List<Entity> entities) {
    return entities.stream().map(entity -> String.join(".", entity.name())).toList();
  }

  private static List<String> members(Documentation docs, String link) {
    return Docs.topic(docs, link).allMembers().stream()
        .map(member -> member.name().get(member.name().size() - 1))
        .toList();
  }

  private static String tree(TypeExpr type) {
    String parts = type.parts().stream().map(TypesTest::tree).collect(Collectors.joining(" "));
    String head =
        switch (type.kind()) {
          case NAME, PRIMITIVE, LITERAL, WRAPPER, OPERATION -> type.name();
          case VARIABLE -> "'" + type.name();
          case FIELD, TYPE_PARAMETER -> type.name() + ":";
          default -> type.kind().name().toLowerCase(Locale.ROOT);
        };
    return parts.isEmpty() ? head : "(" + head + " " + parts + ")";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          A.java¦class A { <T extends B & C> Map<T, int[]> f(List<? super T> a, long... b) throws E {} }¦(List (? super 'T)); (... long); TYPE_PARAMETER (T: (intersection B C)); RESULT (Map 'T ([] int)); THROWN E
          a.cs¦static class A { static T? f<T>(this List<T> a, out int b) where T : B {} }¦(List 'T); (out int); TYPE_PARAMETER T:; RECEIVER (List 'T); RESULT (? 'T); CONSTRAINT (T: B)
          a.h¦template <class T> API_CALL const T *f(std::vector<T> &a, void (*b)(int));¦(& (std::vector 'T)); (function void (: int)); TYPE_PARAMETER T:; RESULT (* (const 'T)); MENTION API_CALL
          a.ts¦function f<K extends keyof A>(a: A[K] | null, b?: (c: K) => void): { d?: B[] } {}¦(union (index A 'K) null); (function (c: 'K) void); TYPE_PARAMETER (K: (keyof A)); RESULT (object (d?: ([] B)))
          a.kt¦suspend fun <T> List<T>.f(a: T.(Int) -> Unit): Map<out T, *>? {}¦(function (this: 'T) (: Int) Unit); TYPE_PARAMETER T:; RECEIVER (List 'T); RESULT (? (Map (out 'T) *))
          a.swift¦func f<T: P>(to a: inout [String: T], b: @escaping () throws -> T?) async -> some Q {}¦(inout ([] String 'T)); (function (? 'T)); TYPE_PARAMETER (T: P); RESULT (some Q)
          a.rs¦fn f<'a, T: A + B>(a: &'a mut [T], b: impl Fn(u8) -> T) -> Option<(T, u8)> {}¦(& (mut ([] 'T))); (impl (Fn (function (: u8) 'T))); TYPE_PARAMETER (T: (intersection A B)); RESULT (Option (tuple 'T u8))
          a.go¦package a¶func f[T any](a, b []*T, c map[string]func(int) error) (n int, e error) {}¦([] (* 'T)); ([] (* 'T)); (map string (function (: int) error)); TYPE_PARAMETER (T: any); RESULT (tuple int error)
          a.py¦def f(a: "list[A]", *b: t.Callable[[int], None] | B) -> A: pass¦(list A); (union (t.Callable (tuple int) None) B); RESULT A
          a.php¦<?php function f(?A $a, int|\\B\\C &$b): static {}¦(? A); (union int (& \\B\\C)); RESULT self
          a.as¦function f(a:Vector, b:int = 1):Boolean {}¦Vector; int; RESULT Boolean
          a.sv¦function automatic pool #(T) f(input logic [7:0] a); endfunction¦([7:0] logic); RESULT (pool T)
          a.rb¦def f(a, b: Other); end¦~~
          """)
  void eachLanguageReadsItsTypes(String path, String source, String expected) {
    ResolvedTopic topic =
        Docs.of(path, source.replace('¶', '\n') + "\n").pages().get(0).topics().stream()
            .filter(each -> each.symbol().get(each.symbol().size() - 1).equals("f"))
            .findFirst()
            .orElseThrow();
    Signature signature = topic.signature();
    List<String> parts = new ArrayList<>();
    signature
        .parameters()
        .forEach(each -> each.typeExpr().map(TypesTest::tree).ifPresent(parts::add));
    for (Signature.Role role : Signature.Role.values()) {
      signature.types(role).forEach(type -> parts.add(role + " " + tree(type)));
    }
    assertThat(String.join("; ", parts)).isEqualTo(expected);
    assertThat(signature.names())
        .allMatch(name -> topic.prototypeText().startsWith(name.text(), name.start()));
  }

  @Test
  void aNameNeverLeadsToANamesake() {
    Documentation docs =
        library(
            "p/Predicate.java", "package p; public class Predicate {}",
            "p/Tool.java", "package p; public class Tool {}",
            "p/Far.java", "package p; public class Far {}",
            "p/Shed.java",
                """
                package p;
                import java.util.*;
                import java.util.function.Predicate;
                public abstract class Shed<Tool> extends AbstractMap<Tool, Far> {
                  /** Lends a {@link Tool}. */
                  public Entry<Tool, Far> lend(Predicate<Tool> test) {}
                }""",
            "p/q/Inner.java", "package p.q; public class Inner { public Far far() {} }");
    ResolvedTopic lend = Docs.topic(docs, "lend");
    assertThat(names(lend.signature().uses()))
        .containsExactly("java.util.Map.Entry", "p.Far", "java.util.function.Predicate");
    assertThat(lend.anchor()).isEqualTo("lend(java.util.function.Predicate)");
    assertThat(Docs.links(lend)).isEmpty();
    assertThat(Docs.topic(docs, "far").signature().uses()).isEmpty();
  }

  @Test
  void aPythonHintMayNameAnAliasOrAVariable() {
    Documentation docs =
        library(
            "m.py",
            "T = TypeVar('T')\nSize = int | str\ndef list(): pass\ndef f(a: T, b: Size) -> list: pass\n");
    Signature signature = Docs.topic(docs, "f").signature();
    assertThat(names(signature.uses())).containsExactly("m.Size");
    assertThat(signature.parameters().get(0).typeExpr().map(TypesTest::tree)).contains("'T");
  }

  @Test
  void anOverrideHasTheParametersOfItsParentWithTheArgumentsInPlace() {
    Documentation docs =
        library(
            "Sink.java",
                "public class Sink<T> { /** Swallows. */ public void put(T a) {} public T top() {} }",
            "Words.java",
                """
                public class Words extends Sink<String> implements Comparable<Words> {
                  public void put(String a) {}
                  public void put(Integer a) {}
                  public int compareTo(Words other) {}
                }""");
    assertThat(names(Docs.topic(docs, "Words.put(String)").overrides()))
        .containsExactly("Sink.put");
    assertThat(Docs.topic(docs, "Words.put(Integer)").overrides()).isEmpty();
    assertThat(Docs.topic(docs, "Words.put(Integer)").body()).isEmpty();
    assertThat(Docs.topic(docs, "compareTo").overrides().get(0).url())
        .contains(
            "https://docs.oracle.com/en/java/javase/17/docs/api/java.base/java/lang/Comparable.html#compareTo(T)");
    assertThat(Docs.topic(docs, "Words").allMembers())
        .extracting(Entity::prototypeText)
        .contains("public String top()", "public Words()", "public boolean equals(Object)")
        .doesNotContain("public void put(T a)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          A.java¦public enum A { B }¦B values valueOf ordinal¦A
          A.java¦public class A implements java.util.List<String> {}¦stream size¦of
          a.py¦from collections.abc import MutableMapping¶class A(MutableMapping): pass¦pop items¦append
          a.py¦@dataclass¶class A:¶  b: int¦b __init__¦c
          a.go¦package a¶type b struct{}¶func (*b) Lock() {}¶func (b) hid() {}¶type A struct{ *b }¦Lock¦hid
          lib.rs¦pub struct B; impl B { pub fn tip(&self) {} } pub trait L { fn lock(&self); } pub struct A; impl L for A { fn lock(&self) {} } impl std::ops::Deref for A { type Target = B; }¦tip lock¦other
          a.php¦<?php trait T { function puff() {} private function hid() {} } class A { use T; }¦puff¦hid
          a.rb¦module M¶def mix; end¶end¶class A¶include M¶end¦mix¦other
          a.kt¦data class A(val b: Int)¶class C¶fun A.dim() {}¶fun C.other() {}¦b copy component1 dim¦other
          a.cs¦public class A {} public static class X { public static void Dim(this A a) {} public static void Other(A a) {} }¦A Dim¦Other
          a.swift¦public enum A: Int { case b }¶extension A { public func dim() {} }¦b dim rawValue¦allCases
          a.ts¦interface B { w: 1; h: 2; d: 3 }¶export type A = Omit<Partial<B>, 'h' | 'd'> & { p?: 4 }¦w p¦h
          a.ts¦type B = { w: 1; h: 2 }¶export interface A extends Readonly<Pick<B, 'w'>>, Error {}¦w message¦h
          a.ts¦class B { run() {} }¶export const A = { ...new B(), size: 1 }¦run size¦other
          a.ts¦class B { run() {} static make() {} }¶export const A = Object.assign(new B(), { size: 1 })¦run size¦make
          """)
  void aTypeOffersWhatItInheritsAndWhatIsAdded(
      String path, String source, String offered, String lacking) {
    assertThat(members(library(path, source.replace('¶', '\n') + "\n"), "A"))
        .contains(offered.split(" "))
        .doesNotContain(lacking);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          a.ts¦export class B<T> { constructor(t: T) {} }¶export const f = new B(new Date());¦export const f: B<Date>
          a.ts¦export const f = JSON.parse('') as Size;¦export const f: Size
          a.ts¦export const f = 'on';¦export const f: "on"
          a.ts¦export function f(a: number) { if (a) { return a > 1; } return false; }¦export function f(a: number): boolean
          a.ts¦export const f = async (a: string) => { use(() => { return 1; }); }¦export const f = async (a: string): Promise<void> =>
          a.ts¦class P<D> { d: { v: D } }¶export class Q<T> extends P<T[]> { f() { return this.d.v; } }¦f(): T[]
          a.ts¦export function f(a: number) { if (a) return 1; }¦export function f(a: number)
          a.ts¦const a = 1;¶export function f({ a }) { return a; }¦export function f({ a })
          a.ts¦export function f() { return g(); }¶function g() { return f(); }¦export function f()
          a.ts¦declare function id<T>(t: T): T;¶export const f = id(1);¦export const f
          a.kt¦class B { fun c(): B = this }¶fun f(b: B) = b.c()¦fun f(b: B): B
          a.kt¦const val f = 1L¦const val f: Long = 1L
          a.kt¦val f by lazy { 1 }¦val f
          a.swift¦public struct B { public init() {} }¶public let f = B()¦public let f: B = B()
          a.swift¦public struct B { public init?() {} }¶public let f = B()¦public let f = B()
          a.js¦export function f() { return 1; }¦export function f()
          """)
  void aResultIsInferredOnlyWhereItIsCertain(String path, String source, String prototype) {
    ResolvedTopic topic = Docs.topic(library(path, source.replace('¶', '\n') + "\n"), "f");
    assertThat(topic.prototypeText()).isEqualTo(prototype);
    assertThat(topic.signature().names())
        .allMatch(name -> prototype.startsWith(name.text(), name.start()));
  }

  @Test
  void aValueTakesTheTextAndSignatureOfTheFunctionThatItNames() {
    Documentation docs =
        library(
            "index.ts",
            """
            /** Boils. */
            function boil(litres: number): void {}
            interface Pourer {
              /** Pours. */
              (cup: string): void
            }
            export const heat = boil;
            export declare const pour: Pourer;
            class KettleImpl {}
            export { KettleImpl as Kettle };
            """);
    assertThat(Markup.plainText(Docs.topic(docs, "heat").body()))
        .containsSubsequence("Boils.", "function boil(litres: number): void");
    assertThat(Markup.plainText(Docs.topic(docs, "pour").summary())).isEqualTo("Pours.");
    assertThat(Docs.topic(docs, "Kettle").prototypeText()).isEqualTo("class Kettle");
  }

  @Test
  void scriptsExportTheMembersOfObjectsAndNamespaces() {
    Documentation docs =
        library(
            "a.js",
                "var shed = exports = module.exports = {};\n/** Locks. */\nshed.lock = function () {};\n",
            "b.d.ts", "declare namespace depot { class Crane {} }\nexport = depot;\n",
            "c.ts",
                """
                type Weighed = { grams: number };
                export interface Parcel extends Weighed {}
                export function clip(name: string): void;
                export function clip(place: number): void;
                /** Shears. */
                export function clip(either: string | number): void {}
                """);
    assertThat(Docs.topic(docs, "lock").publicNames()).contains(List.of("a", "lock"));
    assertThat(Docs.topic(docs, "Crane").publicNames()).contains(List.of("b", "Crane"));
    assertThat(Docs.topic(docs, "grams").publicNames()).contains(List.of("c", "Parcel", "grams"));
    assertThat(Docs.topic(docs, "clip").prototypeText()).contains("name: string");
    assertThat(Markup.plainText(Docs.topic(docs, "clip").summary())).isEqualTo("Shears.");
  }

  @Test
  void kotlinOverridesKeepTheirVisibilityAndExtensionsSeeTheirReceivers() {
    Documentation docs =
        library(
            "a.kt",
            """
            package p
            abstract class Pipe { internal abstract fun flush()
              var level = 0 }
            class Hose : Pipe() { override fun flush() {} }
            /** Lowers the [level]. */
            fun Hose.dim() {}
            """);
    assertThat(docs.find("Hose.flush")).isEmpty();
    assertThat(Docs.links(Docs.topic(docs, "p.dim"))).containsExactly("a.kt#level");
  }

  @Test
  void cyclesAndDeepTypesEnd() {
    StringBuilder doubling = new StringBuilder("type T0<X> = { a: X };\n");
    for (int i = 1; i < 60; i++) {
      doubling.append("type T%d<X> = T%d<[X, X]> & T%d<X>;\n".formatted(i, i - 1, i - 1));
    }
    Documentation docs =
        library(
            "a.ts",
            doubling
                + "export type A = T59<1>; export type B = C & { b: 1 }; type C = B & Omit<C, 'x'>;\n"
                + "export type D = "
                + "Array<".repeat(200)
                + "1"
                + ">".repeat(200)
                + ";\n");
    assertThat(members(docs, "A")).isSubsetOf("a");
    assertThat(Docs.topic(docs, "B").signature().uses()).hasSize(1);
    assertThat(members(docs, "B")).isSubsetOf("b");
    assertThat(Docs.topic(docs, "D").signature().names()).hasSize(200);
  }

  private Path jar(String path, String code) throws IOException {
    Path source = Docs.write(root, "library/far/Base.java", code);
    Path jar = root.resolve(path);
    Files.createDirectories(jar.getParent());
    Files.deleteIfExists(jar);
    String classes = root.resolve("classes").toString();
    run("javac", "-proc:none", "-d", classes, source.toString());
    run("jar", "cf", jar.toString(), "-C", classes, "far");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertThat(
            java.util.spi.ToolProvider.findFirst(tool)
                .orElseThrow()
                .run(System.out, System.err, arguments))
        .isZero();
  }

  /** Builds again after a change, and returns the pages, which must be those of a clean build. */
  private String rebuilt(Workspace workspace, Project project) throws IOException {
    workspace.update();
    Path clean = Files.createTempDirectory(root, "clean");
    Docs.ENGINE.run(
        project.toBuilder()
            .outputs(List.of())
            .output("HTML", clean)
            .cacheFolder(Files.createTempDirectory(root, "cache"))
            .build());
    Map<String, String> pages = Docs.contents(root.resolve("site"));
    pages.keySet().removeIf(name -> !name.endsWith(".html"));
    assertThat(Docs.contents(clean)).containsAllEntriesOf(pages);
    pages.keySet().removeIf(name -> name.startsWith("index"));
    return String.join("", pages.values()).replaceAll("<[^>]*>|\\s+", " ");
  }

  private Project.Builder site() {
    return Project.builder()
        .input(root.resolve("src"))
        .apiOnly(true)
        .cacheFolder(root.resolve("cache"))
        .output("HTML", root.resolve("site"));
  }

  @Test
  void aJarGivesMembersAndOverridesUntilItChanges() throws IOException {
    String base =
        "package far; public class Base<T> { public void put(T[] a, Object... b) {} public T %s; }";
    Path jar = jar("far.jar", base.formatted("first"));
    Docs.write(
        root,
        "src/Own.java",
        "import far.*; public class Own extends Base<String> { public void put(String[] a, Object... b) {} }");
    Project project = site().libraries(List.of(root.resolve("missing.jar"), jar)).build();
    assertThat(names(Docs.topic(Docs.of(project), "put").overrides()))
        .containsExactly("far.Base.put");
    Workspace workspace = Docs.ENGINE.open(project);
    assertThat(rebuilt(workspace, project)).contains("first");
    jar("far.jar", base.formatted("secondField"));
    assertThat(rebuilt(workspace, project)).contains("secondField");
    Files.writeString(jar, "damaged");
    assertThat(rebuilt(workspace, project)).doesNotContain("secondField");
  }

  @Test
  void aBareRunFindsJarsInTheLocalRepository() throws IOException {
    jar("m2/org/far/base/2/base-2.jar", "package far; public class Base { public void lend() {} }");
    String dependency =
        "<dependencies><dependency><groupId>org.far</groupId><artifactId>%s</artifactId>%s</dependency></dependencies>";
    Docs.write(root, "m2/org/far/all/1/all-1.jar", "");
    Docs.write(
        root,
        "m2/org/far/all/1/all-1.pom",
        "<project><properties><v>2</v></properties>"
            + dependency.formatted("base", "<version>${v}</version>")
            + "</project>");
    Docs.write(
        root,
        "repo/pom.xml",
        "<project><artifactId>own</artifactId><dependencyManagement>"
            + dependency.formatted("all", "<version>1</version>")
            + "</dependencyManagement>"
            + dependency.formatted("all", "")
            + "</project>");
    Docs.write(root, "repo/src/main/java/Own.java", "public class Own extends far.Base {}");
    Properties before = (Properties) System.getProperties().clone();
    System.setProperty("maven.repo.local", root.resolve("m2").toString());
    try {
      assertThat(members(Docs.of(Docs.ENGINE.discover(root.resolve("repo"))), "Own"))
          .contains("lend");
    } finally {
      System.setProperties(before);
    }
  }

  @Test
  void installedDeclarationsAndAliasesAreFollowedUntilTheyChange() throws IOException {
    Docs.write(
        root,
        "node_modules/far/package.json",
        "{\"exports\": {\".\": {\"types\": \"./out/main.d.ts\"}}}");
    Docs.write(
        root,
        "node_modules/far/out/main.d.ts",
        "export * from './base';\nexport function lend(days: number): void;");
    Docs.write(
        root,
        "node_modules/far/out/base.d.ts",
        "interface Root { first(): void }\nexport interface Base extends Root {}");
    Docs.write(
        root,
        "src/alias.ts",
        "export { lend } from 'far';\nimport { Base } from 'far';\nexport type Parent = Base;\nexport const make = (): string => '';");
    Docs.write(
        root,
        "src/own.ts",
        "import { Parent, make } from './alias';\nexport interface Own extends Parent {}\nexport const made = make();");
    Project project = site().build();
    Workspace workspace = Docs.ENGINE.open(project);
    assertThat(rebuilt(workspace, project))
        .contains("first")
        .containsSubsequence("Re-exported from far", "lend(days: number)");
    Docs.write(
        root, "node_modules/far/out/base.d.ts", "export interface Base { secondMethod(): void }");
    assertThat(rebuilt(workspace, project)).contains("secondMethod");
    Docs.write(
        root, "src/alias.ts", "export type Parent = Error;\nexport const make = (): bigint => 1n;");
    assertThat(rebuilt(workspace, project)).contains("stack").doesNotContain("secondMethod");
  }

  @Test
  void aNewExtensionOrUseReachesThePageOfItsType() throws IOException {
    Docs.write(root, "src/a.kt", "package a\nclass Lamp\n");
    Docs.write(root, "src/b.kt", "package b\nimport a.Lamp\nfun other() {}\n");
    Project project = site().build();
    Workspace workspace = Docs.ENGINE.open(project);
    rebuilt(workspace, project);
    Docs.write(root, "src/b.kt", "package b\nimport a.Lamp\nfun Lamp.dim() {}\n");
    rebuilt(workspace, project);
    assertThat(root.resolve("site/api/a/Lamp.html")).content().contains("dim");
    Docs.write(root, "src/b.kt", "package b\nimport a.Lamp\nfun light(): Lamp {}\n");
    rebuilt(workspace, project);
    assertThat(root.resolve("site/api/a/Lamp.html"))
        .content()
        .contains("light")
        .doesNotContain("dim");
  }

  /** Users have stored these and linked to them, so only a wrong one may change. */
  @Test
  void idsAddressesAndAnchorsAreThoseOfTheRelease() throws IOException {
    Project project =
        Project.builder()
            .input(Path.of("../languages/src/test/resources/declarations"))
            .apiOnly(true)
            .build();
    List<String> places = new ArrayList<>();
    for (Page page : Docs.of(project).pages()) {
      page.topics()
          .forEach(topic -> places.add(topic.id() + " " + page.address() + "#" + topic.anchor()));
    }
    assertThat(places)
        .containsAll(Files.readAllLines(Path.of("src/test/resources/released-places.txt")));
  }

  @Test
  void aTypesPageHasTypesInItsSummaryAndListsWhatItInheritsAndWhatUsesIt() {
    Documentation docs =
        library(
            "Sink.java", "public class Sink<T> { public T swap(final T old, int... rest) {} }",
            "Words.java",
                "public class Words extends Sink<String> { public static final int SIZE = 3; public Words copy(long n) {} }",
            "Shop.java",
                """
                public class Shop<Item> {
                  public java.util.List<Words> stock;
                  public Words sell(Words old) {}
                  public <Words> Words other() {}
                }""");
    Outline outline = Docs.topic(docs, "Words").page().outline();
    Function<Outline.Item, String> line = item -> item.label() + item.suffix();
    assertThat(outline.summary().stream().map(line))
        .contains("SIZE: int = 3", "copy(long n): Words");
    assertThat(
            outline.sections().get(0).relations().stream()
                .filter(Outline.Relation::followsBody)
                .map(
                    relation ->
                        relation.title() + " " + relation.items().stream().map(line).toList()))
        .containsExactly(
            "Added by the compiler [Words()]",
            "Inherited from Sink [swap(String old, int... rest): String]",
            "Returned by [Shop.sell(Words old): Words]",
            "Taken by [Shop.sell(Words old): Words]",
            "Held by [Shop.stock: java.util.List<Words>]");
  }
}

package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A fault costs its own declaration, and gives one warning with its line. */
class RecoveryTest {
  private static void assertReads(String path, String source, String names, String... warnings) {
    Listing listing = Listing.of(path, source);
    assertThat(String.join(" ", listing.names())).isEqualTo(names);
    assertThat(listing.warnings()).containsExactly(warnings);
  }

  @Test
  void aBrokenMemberIsLeftOut() {
    assertReads(
        "A.java",
        "class A {\n  int a;\n  int = broken oops;\n  int b;\n}",
        "A A.a A.b",
        "3: this declaration is left out: unexpected '='");
  }

  @Test
  void aForgottenSemicolonDoesNotCostTheNextMember() {
    assertReads(
        "A.java",
        "class A {\n  int a\n  void b() {}\n  int c = 1\n  void d() {}\n}",
        "A A.b A.d",
        "3: this declaration is left out: unexpected 'void'",
        "5: this declaration is left out: unexpected 'void'");
  }

  @Test
  void indentationShowsWhichBraceIsNotClosed() {
    assertReads(
        "A.java",
        "class A {\n  void a() {\n    if (x) {\n      y();\n  }\n  void b() {}\n}",
        "A A.a A.b",
        "3: this '{' is never closed");
  }

  @Test
  void indentationShowsWhichBraceIsOneTooMany() {
    assertReads(
        "A.java", "class A {\n  void a() {\n    y();\n    }\n  }\n  void b() {}\n}", "A A.a A.b");
  }

  @Test
  void aClassThatIsCutShortKeepsItsMembers() {
    assertReads(
        "A.cs",
        "class A {\n  int a;\n  int b",
        "A A.a",
        "1: this '{' is never closed",
        "3: this declaration is left out: it ends too soon");
  }

  @Test
  void anUnclosedParenthesisStaysInItsMember() {
    assertReads(
        "A.cs",
        "class A {\n  void a(int x {\n  }\n  void b() {}\n}",
        "A A.b",
        "2: this declaration is left out: unexpected '('");
  }

  @Test
  void aMethodWithoutATypeIsNoConstructor() {
    assertReads(
        "A.java",
        "class A {\n  run() {}\n  A() {}\n}",
        "A A.A",
        "2: this declaration is left out: 'run' has no type and is no constructor");
  }

  @Test
  void theBlockOfABrokenHeadDoesNotLeakIntoTheModule() {
    assertReads(
        "m.py",
        "def a(x)\n    local = 1\n\ndef b(): pass\n",
        "m m.b",
        "1: this declaration is left out: it ends too soon");
  }

  @Test
  void linesEndBrokenDeclarationsWhereSemicolonsAreImplied() {
    assertReads(
        "a.go",
        "package p\nfunc 1() {}\nfunc B() {}\n",
        "p.B",
        "2: this declaration is left out: unexpected '1'");
    assertReads(
        "a.ts",
        "class A {\n  x y z\n  b() {}\n}\n",
        "A A.b",
        "2: this declaration is left out: unexpected 'y'");
    assertReads("a.as", "class A {\n  var :int\n  function b() {}\n}\n", "A A.b");
  }

  @Test
  void otherLanguagesRecoverToo() {
    assertReads(
        "a.h",
        "int a;\nint ? b;\nint c;\n",
        "a c",
        "2: this declaration is left out: unexpected '?'");
    assertReads(
        "a.sv",
        "class a;\n  int ? b;\n  int c;\nendclass\n",
        "a a.c",
        "2: this declaration is left out: unexpected '?'");
    assertReads(
        "a.pl", "sub a 1 {}\nsub b {}\n", "b", "1: this declaration is left out: unexpected '1'");
  }

  @Test
  void aBrokenRustItemIsLeftOut() {
    assertReads(
        "m.rs",
        "fn a() -> {}\nconst B: u8 = 1\nfn c() {}\nstruct D {\n  e u8,\n  f: u8,\n}\n",
        "m m.c m.D m.D.f",
        "1: this declaration is left out: unexpected '{'",
        "5: this declaration is left out: unexpected 'u8'");
    assertReads(
        "m.rs",
        "trait A {\n  fn b() -> u8\n  fn c();\n}\n",
        "m m.A m.A.c",
        "3: this declaration is left out: unexpected 'fn'");
  }

  @Test
  void aBrokenKotlinMemberIsLeftOut() {
    assertReads(
        "a.kt",
        "class A {\n  fun (x: Int) {}\n  val b = 1\n  val c:\n  fun d() {}\n}\n",
        "A A.b A.d",
        "2: this declaration is left out: unexpected '('",
        "4: this declaration is left out: it ends too soon");
  }

  @Test
  void aBrokenPhpMemberIsLeftOut() {
    assertReads(
        "a.php",
        "<?php\nclass A {\n  public $a = 1\n  public function b() {}\n  function () {}\n  const C = 1;\n}\n",
        "A A.b A.C",
        "4: this declaration is left out: unexpected 'public'",
        "5: this declaration is left out: unexpected '('");
  }

  @Test
  void aBrokenSwiftMemberIsLeftOut() {
    assertReads(
        "a.swift",
        "struct A {\n  func b {}\n  var c: Int\n}\nfnuc d() {}\nfunc e() {}\n",
        "A A.c e",
        "2: this declaration is left out: unexpected '{'",
        "5: this declaration is left out: unexpected 'fnuc'");
  }

  @Test
  void indentationShowsWhichRubyBlockHasNoEnd() {
    assertReads(
        "a.rb",
        "class A\n  def a\n    if x\n      y\n  end\n  def b\n  end\nend\n",
        "A A.a A.b",
        "3: this 'if' has no 'end'");
    assertReads(
        "a.rb",
        "class A\n  def a\n    y\n    end\n  end\n  def b\n  end\nend\n",
        "A A.a A.b",
        "4: this 'end' closes nothing");
    assertReads(
        "a.rb",
        "class A\n  def a(x\n  end\n  def b\n  end\nend\n",
        "A A.b",
        "2: this declaration is left out: unexpected '('");
  }

  @Test
  void objectiveCInAHeaderIsPassedOver() {
    assertReads(
        "a.h",
        "@class A;\n@interface B : A\n@property int b;\n- (void)c;\n@end\n@protocol P\n@end\nint d;\n",
        "d");
  }

  @Test
  void aTextMayEndInTheHeadOfAStruct() {
    assertReads("a.h", "int a;\nstruct one two", "a two");
  }

  @Test
  void nestingHasALimit() {
    Listing listing =
        Listing.of("A.java", "class A {".repeat(5000) + "}".repeat(5000) + " class B {}");
    assertThat(listing.names()).hasSize(65).endsWith("B");
    assertThat(listing.warnings())
        .containsExactly("1: declarations nested more than 64 deep are left out");
  }
}

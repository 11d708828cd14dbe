package dev.plaindoc.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.project.Project;

/** Fuzzes the markup of every dialect, by putting one text into each kind of comment. */
public final class CommentFuzzer {
  private CommentFuzzer() {}

  /** Runs one input. */
  public static void fuzzerTestOneInput(byte[] data) {
    String text = new String(data, UTF_8);
    String block = "/** " + text.replace("*/", "") + " */\n";
    String slashes = "/// " + text.replace("\n", "\n/// ") + "\n";
    Exercise.sources(
        Project.builder()
            .source("a.txt", "Function: f\n" + text)
            .source("a.md", text)
            .source("A.java", "class A {\n" + block + "int f(int a) {}\n" + slashes + "int g;\n}")
            .source("a.ts", block + "function f(a) {}")
            .source("a.h", block + "int f(int a);")
            .source("a.cs", "class A {\n" + slashes + "int F(int a) {}\n}")
            .source("a.py", "def f(a):\n  '''" + text.replace("'''", "") + " '''\n")
            .source("a.pm", "package A;\nsub f {}\n\n=pod\n\n" + text)
            .source("a.go", "package a\n\n" + slashes.replace("///", "//") + "func F(a int) {}")
            .source("a.rs", slashes + "pub fn f(a: u8) {}")
            .source("a.kt", block + "class A(val b: Int) { fun f(a: Int) {} }")
            .source("a.php", "<?php\n" + block + "class A { function f($a) {} }")
            .source("a.rb", slashes.replace("///", "#") + "def f(a); end")
            .source("a.swift", slashes + "func f(a: Int) {}")
            .build());
  }
}

import org.jspecify.annotations.NullMarked;

/** The built-in languages. It exports nothing. */
@NullMarked
module dev.plaindoc.languages {
  requires com.fasterxml.jackson.core;
  requires dev.plaindoc.api;
  requires dev.plaindoc.grammars;
  requires java.xml;
  requires org.tomlj;

  provides dev.plaindoc.api.language.LanguageModule with
      dev.plaindoc.languages.actionscript.ActionScriptLanguage,
      dev.plaindoc.languages.ada.AdaLanguage,
      dev.plaindoc.languages.cpp.CppLanguage,
      dev.plaindoc.languages.csharp.CSharpLanguage,
      dev.plaindoc.languages.go.GoLanguage,
      dev.plaindoc.languages.java.JavaLanguage,
      dev.plaindoc.languages.java.PackagePageLanguage,
      dev.plaindoc.languages.javascript.JavaScriptLanguage,
      dev.plaindoc.languages.javascript.TypeScriptLanguage,
      dev.plaindoc.languages.kotlin.KotlinLanguage,
      dev.plaindoc.languages.pascal.PascalLanguage,
      dev.plaindoc.languages.perl.PerlLanguage,
      dev.plaindoc.languages.php.PhpLanguage,
      dev.plaindoc.languages.python.PythonLanguage,
      dev.plaindoc.languages.ruby.RubyLanguage,
      dev.plaindoc.languages.rust.RustLanguage,
      dev.plaindoc.languages.sql.SqlLanguage,
      dev.plaindoc.languages.swift.SwiftLanguage,
      dev.plaindoc.languages.systemverilog.SystemVerilogLanguage,
      dev.plaindoc.languages.tcl.TclLanguage;
}

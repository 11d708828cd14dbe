import org.jspecify.annotations.NullMarked;

/** The built-in languages. It exports nothing. */
@NullMarked
module dev.plaindoc.languages {
  requires com.fasterxml.jackson.core;
  requires dev.plaindoc.api;
  requires dev.plaindoc.grammars;
  requires java.xml;
  requires org.commonmark;
  requires org.commonmark.ext.gfm.tables;
  requires org.commonmark.ext.footnotes;
  requires org.commonmark.ext.gfm.strikethrough;
  requires org.commonmark.ext.task.list.items;
  requires org.commonmark.ext.front.matter;
  requires org.snakeyaml.engine.v2;
  requires org.objectweb.asm;
  requires org.objectweb.asm.util;
  requires org.tomlj;

  provides dev.plaindoc.api.comment.CommentDialect with
      dev.plaindoc.languages.cpp.doxygen.DoxygenDialect,
      dev.plaindoc.languages.csharp.xml.XmlDialect,
      dev.plaindoc.languages.go.godoc.GoDialect,
      dev.plaindoc.languages.java.javadoc.JavadocDialect,
      dev.plaindoc.languages.javascript.jsdoc.JsDocDialect,
      dev.plaindoc.languages.kotlin.kdoc.KDocDialect,
      dev.plaindoc.languages.perl.pod.PodDialect,
      dev.plaindoc.languages.php.phpdoc.PhpDocDialect,
      dev.plaindoc.languages.prose.tags.MarkdownDialect,
      dev.plaindoc.languages.python.docstring.DocstringDialect,
      dev.plaindoc.languages.ruby.rdoc.RDocDialect,
      dev.plaindoc.languages.rust.rustdoc.RustdocDialect,
      dev.plaindoc.languages.swift.docc.DocCDialect;
  provides dev.plaindoc.api.comment.GuideFormat with
      dev.plaindoc.languages.guides.HtmlFormat,
      dev.plaindoc.languages.guides.MarkdownFormat,
      dev.plaindoc.languages.guides.MdxFormat,
      dev.plaindoc.languages.guides.RDocFormat,
      dev.plaindoc.languages.guides.RstFormat;
  provides dev.plaindoc.api.importer.ProjectImporter with
      dev.plaindoc.languages.cpp.build.HeadersImporter,
      dev.plaindoc.languages.cpp.doxyfile.DoxyfileImporter,
      dev.plaindoc.languages.csharp.DotNetImporter,
      dev.plaindoc.languages.go.GoImporter,
      dev.plaindoc.languages.java.build.GradleImporter,
      dev.plaindoc.languages.java.build.MavenImporter,
      dev.plaindoc.languages.javascript.npm.NpmImporter,
      dev.plaindoc.languages.manual.ManualImporter,
      dev.plaindoc.languages.perl.CpanImporter,
      dev.plaindoc.languages.php.ComposerImporter,
      dev.plaindoc.languages.python.build.PythonImporter,
      dev.plaindoc.languages.ruby.GemImporter,
      dev.plaindoc.languages.rust.CargoImporter,
      dev.plaindoc.languages.sites.SiteImporter,
      dev.plaindoc.languages.swift.SwiftImporter;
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

import org.jspecify.annotations.NullMarked;

/** The engine behind {@code dev.plaindoc.api}. It exports nothing. */
@NullMarked
module dev.plaindoc.core {
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires dev.plaindoc.api;
  requires io.github.javadiffutils;
  requires java.xml;
  requires org.commonmark;
  requires org.commonmark.ext.gfm.tables;
  requires org.commonmark.ext.footnotes;
  requires org.commonmark.ext.gfm.strikethrough;
  requires org.commonmark.ext.task.list.items;
  requires org.commonmark.ext.front.matter;
  requires org.eclipse.jgit;

  uses dev.plaindoc.api.language.LanguageModule;
  uses dev.plaindoc.api.output.OutputBuilder;

  provides dev.plaindoc.api.EngineProvider with
      dev.plaindoc.core.engine.CoreProvider;
}

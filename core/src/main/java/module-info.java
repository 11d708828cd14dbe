import org.jspecify.annotations.NullMarked;

/** The engine behind {@code dev.plaindoc.api}. It exports nothing. */
@NullMarked
module dev.plaindoc.core {
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.jr.ob;
  requires com.google.common;
  requires dev.plaindoc.api;
  requires static io.github.javadiffutils;
  requires java.management;
  requires org.slf4j;
  requires org.eclipse.jgit;

  uses dev.plaindoc.api.comment.CommentDialect;
  uses dev.plaindoc.api.comment.GuideFormat;
  uses dev.plaindoc.api.importer.ProjectImporter;
  uses dev.plaindoc.api.language.LanguageModule;
  uses dev.plaindoc.api.model.TopicTransformer;
  uses dev.plaindoc.api.output.OutputBuilder;

  provides dev.plaindoc.api.EngineProvider with
      dev.plaindoc.core.engine.CoreProvider;
}

import org.jspecify.annotations.NullMarked;

/** Plaindoc's phases, model and extension points. Start at {@link dev.plaindoc.api.Plaindoc}. */
@NullMarked
module dev.plaindoc.api {
  requires transitive org.jspecify;

  exports dev.plaindoc.api;
  exports dev.plaindoc.api.comment;
  exports dev.plaindoc.api.diff;
  exports dev.plaindoc.api.edit;
  exports dev.plaindoc.api.importer;
  exports dev.plaindoc.api.language;
  exports dev.plaindoc.api.math;
  exports dev.plaindoc.api.model;
  exports dev.plaindoc.api.output;
  exports dev.plaindoc.api.project;
  exports dev.plaindoc.api.wiki;

  uses dev.plaindoc.api.EngineProvider;
  uses dev.plaindoc.api.wiki.WikiProvider;
}

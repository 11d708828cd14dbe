package dev.plaindoc.core.resolve;

import com.google.common.collect.Multimaps;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.PublicModule;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.resolve.arrange.LibraryModel;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.surface.PublicName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A public module as the API shows it. */
record LinkedModule(
    List<String> name,
    String title,
    List<String> menuPath,
    String language,
    Optional<ResolvedTopic> topic,
    List<Outline.Item> exports)
    implements PublicModule {

  /** Returns the public modules that show anything, sorted by name. */
  static List<PublicModule> all(ModelQueries model) {
    LibraryModel library = model.library();
    List<PublicModule> modules = new ArrayList<>();
    for (CodeModule module : library.modules().all()) {
      List<PublicName> names = library.surface().of(module.topic());
      List<Outline.Item> exports = exports(module, library, model);
      LinkedTopic topic = model.shown(module.topic());
      if (!names.isEmpty() && (topic != null || !exports.isEmpty())) {
        String language = module.topic().file().syntax().name();
        modules.add(
            new LinkedModule(
                names.get(0).segments(),
                library.titleOf(module),
                List.of(),
                language,
                Optional.ofNullable(topic),
                exports));
      }
    }
    ModulePaths paths = new ModulePaths(modules.stream().map(PublicModule::title).toList());
    return modules.stream()
        .sorted(Comparator.comparing(PublicModule::title))
        .<PublicModule>map(
            each ->
                new LinkedModule(
                    each.name(),
                    each.title(),
                    paths.of(each.title()),
                    each.language(),
                    each.topic(),
                    each.exports()))
        .toList();
  }

  private static List<Outline.Item> exports(
      CodeModule module, LibraryModel library, ModelQueries model) {
    List<Outline.Item> exports = new ArrayList<>();
    Multimaps.asMap(library.surface().exportsOf(module))
        .forEach(
            (name, namesakes) ->
                model.shown(namesakes).stream()
                    .filter(topic -> !topic.publicNames().isEmpty())
                    .max(Comparator.comparing(ResolvedTopic::isDocumented))
                    .ifPresent(topic -> exports.add(OutlineItem.link(name, topic))));
    exports.sort(Comparator.comparing(Outline.Item::label, String.CASE_INSENSITIVE_ORDER));
    return List.copyOf(exports);
  }
}

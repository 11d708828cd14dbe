package dev.plaindoc.core.resolve;

import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.menu.InputNumbers;
import dev.plaindoc.core.resolve.arrange.Arrangement;
import dev.plaindoc.core.resolve.arrange.LibraryModel;
import dev.plaindoc.core.resolve.arrange.SiteLayout;
import dev.plaindoc.core.resolve.define.Definitions;
import dev.plaindoc.core.resolve.define.Groups;
import dev.plaindoc.core.resolve.link.Hierarchy;
import dev.plaindoc.core.resolve.link.ProjectCatalog;
import dev.plaindoc.core.resolve.modules.ExportGraph;
import dev.plaindoc.core.resolve.modules.Members;
import dev.plaindoc.core.resolve.modules.Modules;
import dev.plaindoc.core.resolve.surface.Selection;
import dev.plaindoc.core.resolve.surface.Surface;
import dev.plaindoc.core.resolve.types.TypeContext;
import dev.plaindoc.core.resolve.types.TypeResolver;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.SourceProject;
import dev.plaindoc.core.track.Tracker;
import java.util.List;

/**
 * The results of all steps of resolving, none of which depends on the text of a comment. Immutable.
 *
 * @param inputNumbers for each input folder, the number in its page addresses, as in {@code files2}
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record ResolvedModel(
    LibraryModel library, SiteLayout layout, Arrangement arrangement, int[] inputNumbers) {
  /** Runs the steps. Each takes the results of those before it. */
  static ResolvedModel resolve(SourceProject parsed) {
    Project settings = parsed.project();
    CompiledLanguages syntaxes = parsed.syntaxes();
    Definitions definitions = new Definitions(parsed.content());
    Modules modules = new Modules(definitions, syntaxes.type("File"));
    Members members = new Members(definitions, modules);
    ExportGraph graph = new ExportGraph(modules, members::named);
    ProjectCatalog names =
        new ProjectCatalog(definitions, modules, members, graph, ProjectCatalog.LaterSteps.UNKNOWN);
    Hierarchy hierarchy = new Hierarchy(definitions, members, names);
    // No name is public yet, and what a library declares has no say in that.
    TypeResolver types =
        new TypeResolver(
            names.with(new ProjectCatalog.LaterSteps(hierarchy, topic -> List.of(), topic -> true)),
            new TypeContext() {},
            syntaxes,
            new Tracker());
    Surface surface =
        new Surface(
            definitions,
            modules,
            members,
            graph,
            hierarchy,
            types,
            syntaxes.configuration().tool().orElse(null),
            settings.hiddenNames());
    Selection selection =
        new Selection(
            settings,
            definitions,
            modules,
            members,
            surface,
            syntaxes.configuration().tool().orElse(null));
    ProjectCatalog catalog =
        names.with(new ProjectCatalog.LaterSteps(hierarchy, surface::namesOf, selection::isShown));
    LibraryModel library =
        new LibraryModel(
            definitions,
            new Groups(definitions),
            modules,
            members,
            hierarchy,
            surface,
            selection,
            catalog,
            types);
    int[] numbers = InputNumbers.of(settings);
    SiteLayout layout = new SiteLayout(numbers, types);
    return new ResolvedModel(
        library,
        layout,
        new Arrangement(library, settings, layout, syntaxes.type("Group")),
        numbers);
  }
}

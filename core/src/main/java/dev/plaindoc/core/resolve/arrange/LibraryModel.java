package dev.plaindoc.core.resolve.arrange;

import dev.plaindoc.core.resolve.define.Definitions;
import dev.plaindoc.core.resolve.define.Groups;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Hierarchy;
import dev.plaindoc.core.resolve.link.ProjectCatalog;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.modules.Members;
import dev.plaindoc.core.resolve.modules.Modules;
import dev.plaindoc.core.resolve.surface.Selection;
import dev.plaindoc.core.resolve.surface.Surface;
import dev.plaindoc.core.resolve.types.TypeResolver;
import dev.plaindoc.core.syntax.CompiledLanguage;
import java.util.List;

/** The results of the steps before arranging. Immutable. */
public record LibraryModel(
    Definitions definitions,
    Groups groups,
    Modules modules,
    Members members,
    Hierarchy hierarchy,
    Surface surface,
    Selection selection,
    ProjectCatalog catalog,
    TypeResolver types) {

  /** Returns whether a declaration is shown, or any entry of a list. */
  boolean isShown(TopicShape topic) {
    return selection.isShown(topic)
        || (topic.isList() && topic.entries().stream().anyMatch(selection::isShown));
  }

  /** Returns the name of a public module as its language spells it. */
  public String titleOf(CodeModule module) {
    List<String> name = surface().of(module.topic()).get(0).segments();
    CompiledLanguage syntax = module.topic().file().syntax();
    return syntax
        .libraryRules()
        .moduleTitle(name)
        .orElse(
            name.isEmpty() ? "(top level)" : String.join(syntax.language().memberOperator(), name));
  }
}

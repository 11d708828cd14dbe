package dev.plaindoc.core.diff;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.diff.ApiDiff;
import dev.plaindoc.api.diff.ApiVersion;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.resolve.types.Declared;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All declarations of one version.
 *
 * @param label what the user calls it
 * @param named whether it knows public names, which the models of the first release do not
 * @param complete whether it has its hidden declarations too
 * @param typed whether it knows what the names in its prototypes stand for
 * @param beside gives it as it is to be compared with another version; null if it is always the
 *     same
 */
public record ApiSnapshot(
    String label,
    List<ApiDeclaration> declarations,
    boolean named,
    boolean complete,
    boolean typed,
    List<Diagnostic> diagnostics,
    @Nullable UnaryOperator<ApiSnapshot> beside)
    implements ApiVersion {
  private static final Set<String> CAUSES_OF_GAPS =
      Set.of(
          "syntax", "failure", "binary", "too-large", "unreadable", "refused", "limit", "manifest");

  /** Returns a project's settings under which resolving keeps all that a comparison needs. */
  public static Project withAllShown(Project project) {
    return project.toBuilder()
        .apiOnly(false)
        .documentedOnly(false)
        .visibility(Visibility.PRIVATE)
        .sourceView(false)
        .autoGroups(false)
        .build();
  }

  /** Takes the declarations of a project that was resolved with {@link #withAllShown} settings. */
  public static ApiSnapshot of(String label, LinkedProject project) {
    List<ApiDeclaration> declarations = new ArrayList<>();
    for (Page page : project.pages()) {
      CompiledLanguage syntax = project.syntaxes().named(page.language());
      for (ResolvedTopic topic : page.topics()) {
        add(topic, syntax, declarations);
        topic.entries().forEach(entry -> add(entry, syntax, declarations));
      }
    }
    List<Diagnostic> problems = new ArrayList<>(project.diagnostics());
    problems.removeIf(
        problem ->
            !CAUSES_OF_GAPS.contains(problem.code())
                || problem.severity() == Diagnostic.Severity.NOTE);
    return new ApiSnapshot(label, declarations, true, true, true, List.copyOf(problems), null);
  }

  private static void add(
      ResolvedTopic topic, CompiledLanguage syntax, List<ApiDeclaration> declarations) {
    if (!topic.isDeclared() || !ApiDeclaration.isDeclaration(topic.type())) {
      return;
    }
    List<ApiDeclaration.Parent> parents = new ArrayList<>(0);
    for (String written : topic.parents()) {
      parents.add(
          new ApiDeclaration.Parent(
              written, topic.parent(written).map(Topic::symbol).orElse(List.of())));
    }
    SourceTopic shape =
        ApiDeclaration.shape(
            syntax,
            topic.type(),
            topic.title(),
            topic.symbol(),
            topic.line(),
            topic.visibility().orElse(null),
            topic.modifiers(),
            topic.labels(),
            topic.parents(),
            topic.prototypeText());
    List<List<String>> names = topic.publicNames();
    declarations.add(
        new ApiDeclaration(
            shape,
            names.isEmpty() ? "" : topic.id(),
            topic.page().path(),
            names,
            parents,
            targetsOf(topic),
            !names.isEmpty() && repeatsOutside(topic)));
  }

  private static Map<String, List<String>> targetsOf(ResolvedTopic topic) {
    Map<String, List<String>> targets = new HashMap<>(4);
    boolean matters =
        !topic.publicNames().isEmpty() || topic.type().role() == TopicType.Role.CONTAINER;
    for (TypeExpr name : matters ? topic.signature().names() : List.<TypeExpr>of()) {
      name.target().ifPresent(type -> targets.put(name.name(), type.name()));
    }
    return targets;
  }

  /** One that is more visible, or has a narrower result, offers more than the inherited one. */
  private static boolean repeatsOutside(ResolvedTopic topic) {
    for (Entity entity : topic.overrides()) {
      if (entity instanceof Declared other && other.inProject() == null) {
        TypeExpr theirs = other.signature().result().orElse(null);
        TypeExpr ours = topic.signature().result().orElse(null);
        return Objects.equals(
                requireNonNull(other.shape()).access(), topic.visibility().orElse(null))
            && (theirs == null
                || ours == null
                || theirs.kind() == TypeExpr.Kind.VARIABLE
                || Symbols.last(Symbols.parse(theirs.name()))
                    .equals(Symbols.last(Symbols.parse(ours.name()))));
      }
    }
    return false;
  }

  @Override
  public ApiDiff diffTo(ApiVersion later) {
    if (!(later instanceof ApiSnapshot next)) {
      throw new IllegalArgumentException("the version was not made by an engine");
    }
    ApiSnapshot before = beside == null ? this : beside.apply(next);
    ApiSnapshot after = next.beside == null ? next : next.beside.apply(this);
    boolean byName = named && next.named;
    List<Difference> changes =
        new VersionComparison(
                new NameIndex(before, after, byName), new NameIndex(after, before, byName))
            .changes();
    return new Differences(label, next.label, changes);
  }

  /** Returns whether a folder, such as {@code /a/b}, declares something public or is its entry. */
  boolean hasApiIn(String folder) {
    return declarations.stream()
        .anyMatch(
            each ->
                each.publicNames().stream()
                    .anyMatch(
                        name ->
                            name.get(0).endsWith(folder)
                                || ("/" + each.path()).startsWith(folder + "/")));
  }

  @Override
  public String toString() {
    return label;
  }
}

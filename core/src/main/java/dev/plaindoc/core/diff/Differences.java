package dev.plaindoc.core.diff;

import dev.plaindoc.api.diff.ApiChange;
import dev.plaindoc.api.diff.ApiChange.Impact;
import dev.plaindoc.api.diff.ApiDiff;
import dev.plaindoc.api.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The changes from one version to another. {@code from} and {@code to} are the user's names for the
 * versions.
 */
record Differences(String from, String to, List<Difference> all) implements ApiDiff {
  private static final String PAGE = "What changed.md";

  @Override
  public List<ApiChange> changes() {
    return List.copyOf(all);
  }

  @Override
  public Step step() {
    return count(Impact.BREAKING) > 0 ? Step.MAJOR : all.isEmpty() ? Step.PATCH : Step.MINOR;
  }

  long count(Impact impact) {
    return all.stream().filter(change -> change.impact() == impact).count();
  }

  @Override
  public boolean isBreaking() {
    return all.stream()
        .anyMatch(change -> change.impact() == Impact.BREAKING && !change.isAccepted());
  }

  @Override
  public ApiDiff accepting(List<String> patterns) {
    List<Pattern> accepted = new ArrayList<>();
    for (String pattern : patterns) {
      accepted.add(Pattern.compile(Pattern.quote(pattern).replace("*", "\\E.*\\Q") + "(?:\\..*)?"));
    }
    List<Difference> marked = new ArrayList<>();
    for (Difference change : all) {
      boolean known =
          change.impact() == Impact.BREAKING
              && accepted.stream()
                  .anyMatch(pattern -> pattern.matcher(change.dottedName()).matches());
      marked.add(known ? change.accepted() : change);
    }
    return new Differences(from, to, List.copyOf(marked));
  }

  @Override
  public String report(Format format) {
    return switch (format) {
      case TEXT -> DiffReports.text(this);
      case MARKDOWN -> DiffReports.markdown(this, false);
      case JSON -> DiffReports.json(this);
    };
  }

  @Override
  public Project shownIn(Project project) {
    Map<String, String> labels = new TreeMap<>(project.topicLabels());
    for (Difference change : all) {
      if (change.kind() == ApiChange.Kind.ADDED && !change.subject().id().isEmpty()) {
        labels.put(change.subject().id(), "new");
      }
    }
    return project.toBuilder()
        .source(PAGE, DiffReports.markdown(this, true))
        .topicLabels(labels)
        .build();
  }
}

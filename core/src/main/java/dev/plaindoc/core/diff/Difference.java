package dev.plaindoc.core.diff;

import dev.plaindoc.api.diff.ApiChange;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One difference.
 *
 * @param earlier null for an addition
 * @param later null for a removal
 */
record Difference(
    List<String> name,
    ApiChange.Kind kind,
    Impact impact,
    List<String> details,
    @Nullable ApiDeclaration earlier,
    @Nullable ApiDeclaration later,
    boolean isAccepted)
    implements ApiChange {

  Difference(
      List<String> name,
      ApiChange.Kind kind,
      ChangeReasons reasons,
      @Nullable ApiDeclaration earlier,
      @Nullable ApiDeclaration later) {
    this(name, kind, reasons.impact(), reasons.details(), earlier, later, false);
  }

  Difference accepted() {
    return new Difference(name, kind, impact, details, earlier, later, true);
  }

  /** Returns the declaration as it is now, or as it last was. */
  ApiDeclaration subject() {
    return later != null ? later : Objects.requireNonNull(earlier);
  }

  String dottedName() {
    return String.join(".", name);
  }

  @Override
  public Optional<String> before() {
    return Optional.ofNullable(earlier).map(declared -> declared.topic().code());
  }

  @Override
  public Optional<String> after() {
    return Optional.ofNullable(later).map(declared -> declared.topic().code());
  }

  @Override
  public String toString() {
    return kind
        + " "
        + impact
        + " "
        + dottedName()
        + (details.isEmpty() ? "" : ": " + String.join("; ", details));
  }
}

package dev.plaindoc.languages.perl;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Topic;
import java.util.List;
import java.util.Optional;

/** The constructors and import lines of a Perl library. */
final class PerlRules implements LibraryRules {
  @Override
  public boolean isConstructor(Topic member) {
    return member.title().equals("new");
  }

  @Override
  public Optional<String> importLine(List<String> module, List<String> name, Topic topic) {
    return name.isEmpty()
        ? Optional.of("use " + String.join("::", module) + ";")
        : Optional.empty();
  }
}

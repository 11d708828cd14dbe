package dev.plaindoc.languages.sites;

import dev.plaindoc.api.importer.Inventory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A javadoc site whose packages are known, though its members may not be.
 *
 * @param folders the folder of each package, with its last slash
 */
record JavadocInventory(List<Entry> entries, Map<String, String> folders) implements Inventory {
  @Override
  public Optional<String> addressOf(List<String> name, String parameters) {
    for (int length = name.size(); length > 0; length--) {
      String folder = folders.get(String.join(".", name.subList(0, length)));
      if (folder != null) {
        return Optional.ofNullable(
            length == name.size()
                ? folder + "package-summary.html"
                : page(folder, name.subList(length, name.size()), parameters));
      }
    }
    return Optional.empty();
  }

  /** Returns the address of a name. Only its case tells a nested type from a member. */
  private static @Nullable String page(String folder, List<String> name, String parameters) {
    if (!Character.isUpperCase(name.get(0).charAt(0))) {
      return null;
    }
    String last = name.get(name.size() - 1);
    boolean type =
        Character.isUpperCase(last.charAt(0)) && last.chars().anyMatch(Character::isLowerCase);
    if (name.size() == 1 || (type && parameters.isEmpty())) {
      return folder + String.join(".", name) + ".html";
    }
    String anchor =
        (last.equals(name.get(name.size() - 2)) ? "%3Cinit%3E" : last)
            + parameters.replace("[]", "%5B%5D");
    return folder + String.join(".", name.subList(0, name.size() - 1)) + ".html#" + anchor;
  }
}

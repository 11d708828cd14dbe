package dev.plaindoc.grammars;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Visibility;

/** The modifiers that mean the same in every language that has them. */
public final class ModifierWords {
  private ModifierWords() {}

  /** Gives a declaration the visibility or the trait that a word stands for, if there is one. */
  public static void apply(String word, Declaration.Builder declaration) {
    switch (word) {
      case "public" -> declaration.visibility(Visibility.PUBLIC);
      case "protected" -> declaration.visibility(Visibility.PROTECTED);
      case "internal" -> declaration.visibility(Visibility.INTERNAL);
      case "private" -> declaration.visibility(Visibility.PRIVATE);
      case "static" -> declaration.modifier(Modifier.STATIC);
      case "abstract" -> declaration.modifier(Modifier.ABSTRACT);
      default -> {}
    }
  }
}

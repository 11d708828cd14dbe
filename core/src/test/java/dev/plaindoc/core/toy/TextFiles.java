package dev.plaindoc.core.toy;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;

/** Files that are one comment in the Natural Docs style. */
public final class TextFiles implements LanguageModule {
  @Override
  public String name() {
    return "Text File";
  }

  @Override
  public void define(Language.Builder text) {
    text.extensions("txt")
        .content(Language.Content.TEXT)
        .enumValues(Language.EnumValues.UNDER_TYPE);
  }
}

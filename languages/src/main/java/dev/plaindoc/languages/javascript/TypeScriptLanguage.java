package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.language.Language;

/** TypeScript, with JSX. */
public final class TypeScriptLanguage extends ScriptLanguage {
  private static final String KEYWORDS =
      " abstract any as bigint boolean declare enum implements infer interface keyof namespace"
          + " never number override private protected public readonly satisfies string unknown";

  @Override
  public String name() {
    return "TypeScript";
  }

  @Override
  public void define(Language.Builder typeScript) {
    defineScript(typeScript, KEYWORDS)
        .extensions("ts", "tsx", "mts", "cts")
        .aliases("TS", "TSX")
        .shebangs("ts-node", "deno")
        .parameterStyle(Language.ParameterStyle.NAME_COLON_TYPE)
        .prototypeEnders("Function", "{", ";");
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new ScriptCompatibility(CompatibilityRules.CallChecking.LOOSE_TYPES);
  }
}

package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.language.Language;

/** JavaScript, with JSX. */
public final class JavaScriptLanguage extends ScriptLanguage {
  @Override
  public String name() {
    return "JavaScript";
  }

  @Override
  public void define(Language.Builder javaScript) {
    defineScript(javaScript, "")
        .extensions("js", "mjs", "cjs", "jsx")
        .aliases("JS", "JSX", "ECMAScript")
        .shebangs("node")
        .prototypeEnders("Function", "{");
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new ScriptCompatibility(CompatibilityRules.CallChecking.NOTHING);
  }
}

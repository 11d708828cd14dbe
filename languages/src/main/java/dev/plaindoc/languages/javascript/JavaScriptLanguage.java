package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.Manifest;
import java.util.Optional;
import java.util.Set;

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

  /** Reads the manifest, for TypeScript packages too. */
  @Override
  public Optional<Manifest> manifest(Directory folder, Set<String> names) {
    return names.contains("package.json")
        ? folder.read("package.json").map(text -> new EntryPoints(text).describe(folder, names))
        : Optional.empty();
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new ScriptCompatibility(CompatibilityRules.CallChecking.NOTHING);
  }
}

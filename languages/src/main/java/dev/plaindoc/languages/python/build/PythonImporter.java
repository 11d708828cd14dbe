package dev.plaindoc.languages.python.build;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.Toml;
import dev.plaindoc.languages.manifest.Value;
import dev.plaindoc.languages.manifest.Workspaces;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads {@code pyproject.toml}, {@code setup.cfg} and what is plain in {@code setup.py}. */
public final class PythonImporter implements ProjectImporter {
  private static final String FILE = "pyproject.toml";

  @Override
  public String name() {
    return "Python";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    if (Stream.of(FILE, "setup.cfg", "setup.py").noneMatch(folder.names()::contains)) {
      return;
    }
    Value toml = Toml.read(folder, FILE);
    add(folder, toml, findings);
    Value workspace = toml.get("tool", "uv", "workspace");
    List<String> patterns = new ArrayList<>(workspace.get("members").texts());
    workspace.get("exclude").texts().forEach(pattern -> patterns.add("!" + pattern));
    for (RepositoryFolder member : Workspaces.members(folder, patterns, FILE)) {
      add(member, Toml.read(member, FILE), findings);
    }
    if (workspace.exists()) {
      findings.listsMembers(FILE);
    }
  }

  private static void add(RepositoryFolder folder, Value toml, Findings findings) {
    Setuptools setuptools = new Setuptools(folder, toml.get("tool", "setuptools"));
    Value tool = toml.get("tool");
    Function<String, String> field =
        key -> toml.get("project", key).or(tool.get("poetry", key)).text();
    String stated =
        TextValues.firstOf(field.apply("name"), tool.get("flit", "metadata", "module").text());
    String name = TextValues.firstOf(stated, setuptools.field("name"));
    if (name.isEmpty() && !setuptools.callsSetup()) {
      // The files only configure a linter or a workspace.
      return;
    }
    PackageLayout layout = new PackageLayout(folder, name);
    String backend = toml.get("build-system", "build-backend").text();
    Backends.read(tool, layout);
    if (layout.isEmpty()
        && (backend.isEmpty() || backend.contains("setuptools") || setuptools.callsSetup())) {
      setuptools.describe(layout);
    }
    Manifest.Builder manifest = Manifest.builder(name);
    layout.addTo(manifest);
    manifest.version(
        TextValues.firstOf(field.apply("version"), setuptools.field("version"), layout.version()));
    if (toml.get("project", "classifiers").texts().stream()
        .anyMatch(each -> each.startsWith("Private ::"))) {
      manifest.unpublished("private");
    }
    if (!tool.get("uv", "package").flag(true) || !tool.get("poetry", "package-mode").flag(true)) {
      manifest.unpublished("not a package");
    }
    if (backend.equals("maturin") || tool.get("maturin").exists()) {
      String crate = TextValues.firstOf(tool.get("maturin", "manifest-path").text(), "Cargo.toml");
      findings.leaveOut(folder, crate, "it builds a Python module");
    }
    String file = !stated.isEmpty() ? FILE : setuptools.callsSetup() ? "setup.py" : "setup.cfg";
    findings.add(folder, file, manifest.build());
  }
}

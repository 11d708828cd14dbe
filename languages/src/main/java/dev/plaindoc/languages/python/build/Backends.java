package dev.plaindoc.languages.python.build;

import dev.plaindoc.languages.manifest.Value;
import java.util.List;
import java.util.function.Function;

/** Reads the tables of the build backends other than setuptools. */
final class Backends {
  private Backends() {}

  /** Takes the {@code tool} table of a {@code pyproject.toml}. */
  static void read(Value tool, PackageLayout layout) {
    hatch(tool.get("hatch", "build"), layout);
    poetry(tool.get("poetry"), layout);
    pdm(tool.get("pdm", "build"), layout);
    layout.named(tool.get("flit", "module", "name").text());
    Value uv = tool.get("uv", "build-backend");
    if (uv.get("module-root").exists()) {
      layout.startAt(uv.get("module-root").text());
    }
    uv.get("module-name").texts().forEach(layout::named);
    Value maturin = tool.get("maturin");
    if (maturin.get("python-source").exists()) {
      layout.startAt(maturin.get("python-source").text());
    }
    layout.named(maturin.get("module-name").text().replaceFirst("\\..*", ""));
    maturin.get("python-packages").texts().forEach(layout::named);
    Value scikit = tool.get("scikit-build", "wheel", "packages");
    (scikit.isTable()
            ? scikit.entries().values().stream().map(Value::text).toList()
            : scikit.texts())
        .forEach(layout::topLevel);
  }

  private static void hatch(Value build, PackageLayout layout) {
    Function<String, Value> option = key -> build.get("targets", "wheel", key).or(build.get(key));
    option.apply("packages").texts().forEach(layout::topLevel);
    Value sources = option.apply("sources");
    List<String> roots =
        sources.isTable() ? List.copyOf(sources.entries().keySet()) : sources.texts();
    if (layout.isEmpty()) {
      roots.stream().findFirst().ifPresent(layout::startAt);
      option.apply("only-include").or(option.apply("include")).texts().forEach(layout::included);
    }
    option.apply("exclude").texts().forEach(layout::exclude);
  }

  private static void poetry(Value poetry, PackageLayout layout) {
    for (Value each : poetry.get("packages").items()) {
      List<String> formats = each.get("format").texts();
      if (formats.isEmpty() || formats.contains("wheel")) {
        layout.add(each.get("from").text(), each.get("include").text());
      }
    }
    poetry.get("exclude").texts().forEach(pattern -> layout.exclude("/" + pattern));
  }

  private static void pdm(Value build, PackageLayout layout) {
    if (build.get("package-dir").exists()) {
      layout.startAt(build.get("package-dir").text());
    }
    build.get("includes").texts().forEach(layout::included);
    build.get("excludes").texts().forEach(pattern -> layout.exclude("/" + pattern));
  }
}

package dev.plaindoc.core.resolve;

import com.google.common.collect.Sets;
import dev.plaindoc.api.language.SymbolProvider;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.types.TypeContext;
import dev.plaindoc.core.syntax.CompiledLanguage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells the resolving of types about the site's pages and about other libraries. Thread-safe. */
final class SiteTypes implements TypeContext {
  private final TextResolver text;

  SiteTypes(TextResolver text) {
    this.text = text;
  }

  @Override
  public @Nullable ResolvedTopic shown(TopicShape topic) {
    return text.model.shown(topic);
  }

  @Override
  public @Nullable String url(TopicShape topic) {
    return text.model.urlElsewhere(topic);
  }

  @Override
  public @Nullable String url(CompiledLanguage language, List<String> name, String parameters) {
    return text.outside.url(language, name, parameters);
  }

  @Override
  public @Nullable List<String> outsideName(TopicShape from, List<String> name, int arity) {
    return text.outside.fullName(from, name, arity);
  }

  @Override
  public List<Path> libraries() {
    return List.copyOf(
        Sets.union(
            new LinkedHashSet<>(text.settings.libraries()), text.settings.inventories().keySet()));
  }

  @Override
  public Optional<SymbolProvider.Stub> installed(
      SymbolProvider provider, List<String> name, DefinedFile near) {
    Path source = text.files.locate(near);
    return source == null
        ? Optional.empty()
        : provider.findInstalled(name, source.toAbsolutePath().normalize(), this::read);
  }

  private Optional<String> read(Path file) {
    try {
      return text.files.read(file).map(bytes -> TextFile.of(bytes).text());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  @Override
  public List<TopicShape> extensions(String typeName) {
    return text.model.extensions(typeName);
  }
}

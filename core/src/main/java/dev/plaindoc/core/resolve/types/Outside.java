package dev.plaindoc.core.resolve.types;

import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.language.SymbolProvider;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.Definitions;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declaration of another library. Its code is looked for when more than its name is needed. */
final class Outside extends Declared {
  /** The longest chain of re-exports that is followed, and the most files that are tried. */
  private static final int MOST_STEPS = 64;

  private final Libraries.Origin origin;
  private final List<String> name;
  private final @Nullable Outside holder;
  private final @Nullable Code given;
  private volatile @Nullable List<Declared> members;

  /** The declarations of one name in a stub; none if the name was not found. */
  record Code(@Nullable Definitions stub, List<TopicShape> parts) {
    static final Code UNKNOWN = new Code(null, List.of());
  }

  Outside(
      TypeResolver types,
      Libraries.Origin origin,
      List<String> name,
      @Nullable Outside holder,
      @Nullable Code given) {
    super(types);
    this.origin = origin;
    this.name = name;
    this.holder = holder;
    this.given = given;
  }

  private Code code() {
    return given != null
        ? given
        : types.libraries.codes.get(this, key -> find(name, new HashSet<>()));
  }

  private Code find(List<String> path, Set<List<String>> tried) {
    SymbolProvider.Stub stub =
        tried.size() < MOST_STEPS && tried.add(path) ? types.libraries.stub(origin, path) : null;
    if (stub == null) {
      return Code.UNKNOWN;
    }
    Definitions parsed = types.libraries.parse(stub);
    DefinedFile file = parsed.files().get(0);
    String first = stub.symbol().get(0);
    List<String> rest = stub.symbol().subList(1, stub.symbol().size());
    List<List<String>> elsewhere = new ArrayList<>();
    for (SourceModule module : file.connections().modules()) {
      List<String> passedOn = module.reexports().get(first);
      if (passedOn != null) {
        return find(Symbols.join(passedOn, rest), tried);
      }
      module.wildcardReexports().forEach(all -> elsewhere.add(Symbols.join(all, stub.symbol())));
      first = module.exports().getOrDefault(first, first);
    }
    List<TopicShape> parts = parsed.at(parsed.table().find(Symbols.join(List.of(first), rest)));
    List<String> imported = file.imported(first);
    if (imported != null) {
      elsewhere.add(0, Symbols.join(imported, rest));
    }
    Code found = parts.isEmpty() ? Code.UNKNOWN : new Code(parsed, typesFirst(parts));
    for (int i = 0; i < elsewhere.size() && found.parts.isEmpty(); i++) {
      found = find(elsewhere.get(i), tried);
    }
    return found;
  }

  /** A type and a value may share a name. */
  private static List<TopicShape> typesFirst(List<TopicShape> namesakes) {
    List<TopicShape> types =
        namesakes.stream().filter(each -> each.is(TopicType.Role.CONTAINER)).toList();
    return types.isEmpty() ? namesakes : types;
  }

  @Override
  public @Nullable TopicShape shape() {
    List<TopicShape> parts = code().parts;
    return parts.isEmpty() ? null : parts.get(0);
  }

  @Override
  public @Nullable Declared holder() {
    return holder;
  }

  @Override
  List<Declared> parts() {
    Code code = code();
    List<Declared> parts = new ArrayList<>(List.of(this));
    for (int i = 1; i < code.parts.size(); i++) {
      Code part = new Code(code.stub, List.of(code.parts.get(i)));
      parts.add(new Outside(types, origin, name, holder, part));
    }
    return parts;
  }

  @Override
  List<Declared> members() {
    Code code = code();
    List<Declared> known = members;
    if (known == null) {
      known = new ArrayList<>();
      for (TopicShape each : code.stub == null ? List.<TopicShape>of() : code.stub.all()) {
        if (each.scopeNumber() == code.parts.get(0).nameNumber()) {
          List<String> full = Symbols.join(name, List.of(each.bareName()));
          known.add(new Outside(types, origin, full, this, new Code(code.stub, List.of(each))));
        }
      }
      members = known;
    }
    return known;
  }

  @Override
  List<Declared> members(String wanted) {
    List<Declared> found = List.of();
    for (Declared member : members()) {
      if (member.simpleName().equals(wanted)) {
        found = found.isEmpty() ? new ArrayList<>(2) : found;
        found.add(member);
      }
    }
    return found;
  }

  /** Returns a type that is declared in this one. */
  @Nullable Declared nested(String inner) {
    return types.libraries.existing(origin, Symbols.join(name, List.of(inner)));
  }

  @Override
  @Nullable Declared lookUp(String written, int arity, Place place) {
    Code code = code();
    List<String> path = Symbols.parse(written);
    Declared global = path.size() > 1 ? types.libraries.existing(origin, path) : null;
    if (global != null || code.stub == null) {
      return global;
    }
    SymbolTable table = code.stub.table();
    TopicShape from = code.parts.get(0);
    for (int scope = from.scopeNumber(); scope != SymbolTable.NONE; scope = table.scopeOf(scope)) {
      List<TopicShape> found = typesFirst(code.stub.at(table.walk(scope, table.path(path), 0)));
      if (!found.isEmpty() && (place == Place.VALUE || found.get(0).is(TopicType.Role.CONTAINER))) {
        // A name in the stub starts as this one does, before its own symbol.
        List<String> home = name.subList(0, Math.max(0, name.size() - from.symbol().size()));
        return types.libraries.declared(
            origin, Symbols.join(home, found.get(0).symbol()), new Code(code.stub, found));
      }
    }
    List<String> imported = from.file().imported(path.get(0));
    return types.libraries.named(
        origin, imported == null ? path : Symbols.join(imported, path.subList(1, path.size())));
  }

  @Override
  public List<String> name() {
    return name;
  }

  @Override
  public Optional<String> url() {
    String parameters =
        holder != null && is(TopicType.Role.CALLABLE)
            ? "(" + String.join(",", types.overrides.spelledParameters(this)) + ")"
            : "";
    DefinedFile near = origin.near();

    return origin
        .language()
        .libraryRules()
        .standardTypeUrl(name, origin.arity())
        .or(() -> Optional.ofNullable(types.context.url(origin.language(), name, parameters)))
        .or(() -> Optional.ofNullable(near == null ? null : near.urlInDependency(name)));
  }

  @Override
  public boolean isPublic() {
    TopicShape shape = shape();
    return shape == null || shape.isVisible();
  }
}

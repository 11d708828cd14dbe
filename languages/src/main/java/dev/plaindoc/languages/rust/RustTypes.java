package dev.plaindoc.languages.rust;

import dev.plaindoc.api.language.SymbolProvider;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Rust's types. A type's traits are its parents. */
final class RustTypes extends NotatedTypes {
  /** A lifetime with what only it needs, such as {@code for<'a>}, or a restricted visibility. */
  private static final Pattern UNTYPED =
      Pattern.compile("\\bpub\\([^)]*+\\)|\\bfor ?<[^>]*+>|(?:\\+ ?)?'\\w++(?!')(?: ?: ?'\\w++)?");

  RustTypes(Function<String, Tokens> tokenizer) {
    super(
        new Notation(Notation.Order.AFTER_COLON)
            .primitives("bool char f32 f64 i8 i16 i32 i64 i128 isize str u8 u16 u32 u64 u128 usize")
            .wrappers("const dyn impl mut pub")
            .functionWords("fn unsafe")
            .selfWords("Self self")
            .signs("&*?", "")
            .intersection('+')
            .bracketedArrays()
            .implementationBlocks()
            .blanking(
                code ->
                    UNTYPED.matcher(code).replaceAll(found -> " ".repeat(found.group().length()))),
        tokenizer,
        Feature.MIXINS);
  }

  /** An associated type or constant is named through {@code Self}. */
  @Override
  public boolean isInScope(Topic member, Topic owner) {
    return false;
  }

  /** Only a member of a trait's implementation stands for one of that trait. */
  @Override
  public boolean overrides(Topic member, Topic inherited) {
    String trait = inherited.scope().get(inherited.scope().size() - 1);
    return trait(member).equals(trait);
  }

  @Override
  public boolean delegates(Topic member) {
    return name(member).equals("Target") && trait(member).equals("Deref");
  }

  private static String trait(Topic member) {
    return member.labels().stream()
        .filter(label -> label.startsWith("impl "))
        .map(label -> label.replaceFirst("<.*", "").replaceFirst(".*[ :]", ""))
        .findFirst()
        .orElse("");
  }

  @Override
  public Optional<SymbolProvider> symbols(List<Path> libraries) {
    return Optional.of(new StandardTraits());
  }
}

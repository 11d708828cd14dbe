package dev.plaindoc.languages.rust;

import java.util.Set;

/** The types that every module knows without importing them. */
final class Prelude {
  private static final Set<String> TYPES =
      Set.of(
          """
          Box Option Result String Vec bool char str f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 \
          u64 u128 usize"""
              .split(" "));

  private Prelude() {}

  static boolean has(String name) {
    return TYPES.contains(name);
  }
}

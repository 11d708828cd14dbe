package dev.plaindoc.languages.rust;

import java.util.List;
import java.util.Set;

/** The types, traits, derives and variants that every module knows without importing them. */
final class Prelude {
  static final Set<String> CRATES = Set.of("std", "core", "alloc");

  private static final Set<String> NAMES =
      Set.of(
          """
          Box Option Result String Vec bool char str f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 \
          u64 u128 usize Some None Ok Err AsMut AsRef Clone Copy Default DoubleEndedIterator Drop Eq \
          ExactSizeIterator Extend Fn FnMut FnOnce From FromIterator Into IntoIterator Iterator Ord \
          PartialEq PartialOrd Send Sized Sync ToOwned ToString TryFrom TryInto Unpin Debug Hash"""
              .split(" "));

  /** The macros and functions, which only a link can name. */
  static final Set<String> MACROS =
      Set.of(
          """
          assert assert_eq assert_ne cfg compile_error concat dbg debug_assert debug_assert_eq \
          debug_assert_ne env eprint eprintln format format_args include include_bytes include_str \
          matches option_env panic print println stringify thread_local todo unimplemented \
          unreachable vec write writeln drop"""
              .split(" "));

  private Prelude() {}

  /**
   * Returns whether a link names a method of a type that has no name in code, as {@code slice::len}
   * does.
   */
  static boolean isPrimitiveMethod(List<String> path) {
    return path.size() == 2
        && path.get(0).matches("slice|array|pointer")
        && path.get(1).matches("[a-z].*");
  }

  static boolean has(String name) {
    return NAMES.contains(name);
  }
}

package dev.plaindoc.languages.perl;

import dev.plaindoc.api.language.CompatibilityRules;

/** Perl checks no call, so little but a missing name is known to break. */
final class PerlCompatibility implements CompatibilityRules {
  @Override
  public CallChecking callChecking() {
    return CallChecking.NOTHING;
  }
}

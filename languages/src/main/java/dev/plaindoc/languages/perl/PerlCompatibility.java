package dev.plaindoc.languages.perl;

import dev.plaindoc.api.language.CompatibilityRules;

/**
 * What breaks code that calls a Perl library. Perl does not check arguments, so little but a
 * removed name is known to.
 */
final class PerlCompatibility implements CompatibilityRules {
  @Override
  public CallChecking callChecking() {
    return CallChecking.NOTHING;
  }
}

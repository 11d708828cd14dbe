package dev.plaindoc.text.live;

import java.io.IOException;
import java.util.List;

/** The wiki has understood a request, and answers it with an error. */
final class RefusedException extends IOException {
  private static final long serialVersionUID = 1L;

  private final String code;

  RefusedException(String code, String reason) {
    super(reason.replaceAll("\\s+", " ").strip() + " (" + code + ")");
    this.code = code;
  }

  boolean is(String... codes) {
    return List.of(codes).contains(code);
  }
}

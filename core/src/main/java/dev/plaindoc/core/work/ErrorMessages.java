package dev.plaindoc.core.work;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** Puts exceptions into words for users. */
public final class ErrorMessages {
  private ErrorMessages() {}

  /** Returns the reason for a failure, in one line and without the file's name. */
  public static String of(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked) {
      return of(requireNonNull(unchecked.getCause()));
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is in the way";
    }
    if (failure instanceof InvalidPathException) {
      return "its name cannot be spelt in this locale; use a UTF-8 one, such as LC_ALL=C.UTF-8";
    }
    if (failure instanceof StackOverflowError) {
      return "something is nested too deeply";
    }
    String reason =
        failure instanceof FileSystemException named
            ? named.getReason()
            : failure instanceof IOException ? failure.getMessage() : null;
    return requireNonNullElse(reason, failure.toString()).lines().findFirst().orElse("");
  }
}

package dev.plaindoc.core.comment.natural;

import dev.plaindoc.api.comment.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the Natural Docs content in Perl's POD. */
public final class PodSections {
  private static final Pattern START =
      Pattern.compile("=(?:begin +)?(?:nd|natural ?docs)", Pattern.CASE_INSENSITIVE);

  private PodSections() {}

  /** Returns the comment with all other lines blank, or null if it has no such content. */
  public static @Nullable Comment of(Comment pod) {
    List<String> lines = new ArrayList<>();
    boolean inside = false;
    boolean found = false;
    for (String line : pod.lines()) {
      boolean starts = line.startsWith("=") && START.matcher(line).matches();
      inside &= !line.startsWith("=cut") && !line.startsWith("=end");
      lines.add(inside && !starts ? line : "");
      inside |= starts;
      found |= starts;
    }
    return found ? new Comment(lines, pod.line(), Comment.Marker.BLOCK) : null;
  }
}

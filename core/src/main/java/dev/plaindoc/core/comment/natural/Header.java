package dev.plaindoc.core.comment.natural;

import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.config.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * A line that starts a topic, such as {@code Private Function: Multiply}.
 *
 * @param index its position among the comment's lines
 */
public record Header(int index, Keyword keyword, String title, @Nullable Visibility visibility) {}

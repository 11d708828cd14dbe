package dev.plaindoc.core.config;

import dev.plaindoc.api.model.TopicType;

/**
 * What the word before the colon of a header means.
 *
 * @param plural whether it starts a list topic
 * @param ignored whether the project hides the topics that have it
 */
public record Keyword(TopicType type, boolean plural, boolean ignored) {}

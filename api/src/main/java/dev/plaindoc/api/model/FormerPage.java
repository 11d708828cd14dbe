package dev.plaindoc.api.model;

import java.util.Map;
import java.util.Optional;

/**
 * A page of the site that another generator made of the project, and what has taken its place.
 *
 * @param path from the top of that site and not URL-encoded, such as {@code usage/index.html}
 * @param topic what the page was about; none if the home page has to stand in for it
 * @param anchors the topic of each anchor that has moved; any other keeps its name
 */
public record FormerPage(
    String path, Optional<ResolvedTopic> topic, Map<String, ResolvedTopic> anchors) {}

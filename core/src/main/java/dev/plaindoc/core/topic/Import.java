package dev.plaindoc.core.topic;

import java.util.List;

/**
 * A name that a file imports.
 *
 * @param alias the local name; empty for a wildcard import
 */
public record Import(String alias, List<String> symbol) {}

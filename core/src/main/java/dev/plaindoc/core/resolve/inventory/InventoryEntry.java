package dev.plaindoc.core.resolve.inventory;

/**
 * One name that a site documents.
 *
 * @param name with its scope, and for one of several overloads with its parameters
 * @param address from the top of the site
 */
record InventoryEntry(InventoryRole role, String name, String address) {}

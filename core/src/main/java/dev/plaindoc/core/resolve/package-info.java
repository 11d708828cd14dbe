/**
 * Resolves parsed files into linked documentation: modules, public names, hierarchy, pages, links
 * and indexes. {@code ResolvedModel} runs the steps, and builders read the result through {@code
 * ModelQueries}.
 *
 * <p>The <em>shape</em> of a topic or file is everything about it except comment text and line
 * numbers. A type that is declared in several places, as a partial class is, has <em>parts</em>,
 * and the first stands for the whole type. A <em>library's reference</em> is the output of {@code
 * --api}, which has a page for each public module and type.
 */
@NullMarked
package dev.plaindoc.core.resolve;

import org.jspecify.annotations.NullMarked;

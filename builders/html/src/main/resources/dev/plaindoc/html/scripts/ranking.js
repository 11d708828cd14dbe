// Loads the search index when it is first needed, and finds the best topics in it.
(() => {
  "use strict";

  const { load, Segment } = plaindoc;
  const MOST_RESULTS = 30;
  const BEST_WORD_SCORE = 520;
  let names;
  let words;

  async function loadNames() {
    const manifest = await load("search/manifest");
    const segments = await Promise.all(
      Array.from({ length: manifest.segments }, async (_, i) => new Segment(await load(`search/names-${i}`), i)),
    );
    const types = [...new Set(segments.flatMap((segment) => segment.data.types))].sort();
    return { segments, types, stopWords: manifest.stopWords, hasWords: false };
  }

  async function loadWords() {
    const index = await plaindoc.names();
    await Promise.all(
      index.segments.map(async (segment) => {
        segment.words = await load(`search/words-${segment.number}`);
      }),
    );
    index.hasWords = true;
  }

  // A failed load is tried again at the next key.
  plaindoc.names = () =>
    (names ??= loadNames().catch((failure) => {
      names = undefined;
      throw failure;
    }));
  plaindoc.words = () =>
    (words ??= loadWords().catch((failure) => {
      words = undefined;
      throw failure;
    }));

  // Keeps the best results in order, with only the best of a set of overloads.
  function keep(best, segment, row, score) {
    const scope = segment.scope(row);
    const name = segment.name(row);
    const twin = scope ? best.findIndex((other) => other.scope === scope && other.name === name) : -1;
    if (twin >= 0 && best[twin].score >= score) {
      return;
    }
    if (twin >= 0) {
      best.splice(twin, 1);
    }
    best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { segment, row, scope, name, score });
    best.length = Math.min(best.length, MOST_RESULTS);
  }

  // Names are searched at once, and comments too when their words have been loaded.
  plaindoc.find = (index, query, type) => {
    const scoreName = plaindoc.nameScorer(query);
    const queryWords = index.hasWords ? plaindoc.wordsOf(query, index.stopWords) : [];
    const scoreWords = queryWords.length ? plaindoc.wordScorer(index.segments, queryWords) : () => 0;
    const best = [];
    let total = 0;
    for (const segment of index.segments) {
      for (let row = 0; row < segment.rows; row++) {
        if (type && segment.type(row) !== type) {
          continue;
        }
        const match = Math.max(scoreName(segment, row), BEST_WORD_SCORE * scoreWords(segment, row));
        if (match > 0) {
          total++;
          // Among equals, the shallower scope is the more likely one.
          const score = match + 6 * segment.weight(row) - segment.scope(row).length / 20;
          if (best.length < MOST_RESULTS || score > best.at(-1).score) {
            keep(best, segment, row, score);
          }
        }
      }
    }
    return {
      total: best.length < MOST_RESULTS ? best.length : total,
      results: best.map(({ segment, row }) => segment.describe(row)),
    };
  };
})();

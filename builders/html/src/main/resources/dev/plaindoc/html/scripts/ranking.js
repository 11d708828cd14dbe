// Loads the search index when it is first needed, and finds the best topics in it.
(() => {
  "use strict";

  const { load, numbers } = plaindoc;
  const MOST_RESULTS = 40;
  const BEST_WORD_SCORE = 520;
  let names;
  let words;

  function unpack(data, number) {
    const rows = data.names.split("\n");
    return {
      ...data,
      number,
      rows: rows.length - 1,
      names: rows,
      lowerNames: data.names.toLowerCase().split("\n"),
      lowerScopes: data.scopes.map((scope) => scope.toLowerCase()),
      // Three for each row: type, weight and scope.
      facts: numbers(data.facts),
    };
  }

  async function loadNames() {
    const manifest = await load("search/manifest");
    const segments = await Promise.all(
      Array.from({ length: manifest.segments }, async (_, i) => unpack(await load(`search/names-${i}`), i)),
    );
    const types = [...new Set(segments.flatMap((segment) => segment.types))].sort();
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

  function describe({ segment, row }) {
    const name = segment.names[row];
    const scope = segment.scopes[segment.facts[row * 3 + 2]];
    segment.anchorList ??= segment.anchors.split("\n");
    segment.firstRowList ??= numbers(segment.firstRows);
    const page = segment.firstRowList.findLastIndex((first) => first <= row);
    const rest = segment.anchorList[row];
    return {
      name,
      type: segment.types[segment.facts[row * 3]],
      place: scope || segment.paths[page],
      address: segment.addresses[page],
      anchor: rest.startsWith("?") ? rest.slice(1) : `${scope ? `${scope}.` : ""}${name}${rest}`,
    };
  }

  // Names are searched at once, and comments too when their words have been loaded.
  plaindoc.find = (index, query, type) => {
    const scoreName = plaindoc.nameScorer(query);
    const queryWords = index.hasWords ? plaindoc.wordsOf(query, index.stopWords) : [];
    const scoreWords = queryWords.length ? plaindoc.wordScorer(index.segments, queryWords) : () => 0;
    const best = [];
    let total = 0;
    for (const segment of index.segments) {
      const wanted = segment.types.indexOf(type);
      for (let row = 0; row < segment.rows; row++) {
        if (type && segment.facts[row * 3] !== wanted) {
          continue;
        }
        const match = Math.max(scoreName(segment, row), BEST_WORD_SCORE * scoreWords(segment, row));
        if (match > 0) {
          total++;
          // Among equals, the shallower scope is the more likely one.
          const depth = segment.scopes[segment.facts[row * 3 + 2]].length / 20;
          const score = match + 6 * segment.facts[row * 3 + 1] - depth;
          if (best.length < MOST_RESULTS || score > best.at(-1).score) {
            best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { segment, row, score });
            best.length = Math.min(best.length, MOST_RESULTS);
          }
        }
      }
    }
    return { total, results: best.map(describe) };
  };
})();

// Loads the search index when it is first needed, and ranks the topics in it.
(() => {
  "use strict";

  const { load, Segment } = plaindoc;
  const BEST_WORD_SCORE = 520;
  let names;
  let words;

  async function loadNames() {
    const [manifest, heirs] = await Promise.all([load("search/manifest"), load("search/ancestors")]);
    const segments = await Promise.all(
      Array.from({ length: manifest.segments }, async (_, i) => new Segment(await load(`search/names-${i}`), i)),
    );
    const types = [...new Set(segments.flatMap((segment) => segment.data.types))].sort();
    return { segments, types, heirs, stopWords: manifest.stopWords, hasWords: false };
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

  // Adds the best match of each set of overloads in a segment.
  function addMatches(matches, segment, type, scoreOf) {
    const positions = new Int32Array(segment.rows).fill(-1);
    for (let row = 0; row < segment.rows; row++) {
      const match = type && segment.type(row) !== type ? 0 : scoreOf(segment, row);
      if (match > 0) {
        // Among equals, the shallower scope is the more likely one.
        const score = match + 6 * segment.weight(row) - segment.scope(row).length / 20;
        const leader = segment.leader(row);
        if (positions[leader] < 0) {
          positions[leader] = matches.push({ segment, row, score }) - 1;
        } else if (score > matches[positions[leader]].score) {
          matches[positions[leader]] = { segment, row, score };
        }
      }
    }
  }

  // Names are searched at once, and comments too when their words have been loaded.
  plaindoc.find = (index, query, type) => {
    const scoreName = plaindoc.nameScorer(query, index.heirs);
    const queryWords = index.hasWords ? plaindoc.wordsOf(query, index.stopWords) : [];
    const scoreWords = queryWords.length ? plaindoc.wordScorer(index.segments, queryWords) : () => 0;
    const scoreOf = (segment, row) => Math.max(scoreName(segment, row), BEST_WORD_SCORE * scoreWords(segment, row));
    const matches = [];
    index.segments.forEach((segment) => addMatches(matches, segment, type, scoreOf));
    // Sort only the scores to find the cut-off for a range of ranks. That is much faster than
    // sorting every match.
    const scores = new Float64Array(matches.map(({ score }) => score)).sort();
    return {
      total: matches.length,
      results(from, to) {
        const least = scores[Math.max(0, scores.length - to)];
        return matches
          .filter(({ score }) => score >= least)
          .sort((one, other) => other.score - one.score)
          .slice(from, to)
          .map(({ segment, row }) => ({ ...segment.describe(row), overloads: () => segment.overloads(row) }));
      },
    };
  };

  // Resolves to the anchor of the overload whose parameters fit those of a query such as "parse(File)".
  plaindoc.overloadFor = async (result, query) => {
    const typed = /\(([^()]*)\)?$/.exec(query)?.[1];
    const anchors = typed === undefined ? [] : result.overloads();
    const split = (list) => list.replace(/<.*?>+/g, "").split(",").filter((part) => part.trim());
    const wordsOf = (text) => text.toLowerCase().match(/[\w$]+/g) ?? [];
    let best = { anchor: result.anchor, surplus: Infinity };
    for (const anchor of anchors.length > 1 ? anchors : []) {
      const { prototype } = await plaindoc.details(result.address, anchor);
      const start = prototype.indexOf("(", prototype.indexOf(result.name)) + 1;
      const declared = split(prototype.slice(start, prototype.lastIndexOf(")")));
      const fits = split(typed).every((part, i) => wordsOf(declared[i] ?? "").includes(wordsOf(part).at(-1)));
      const surplus = declared.length - split(typed).length;
      best = fits && surplus < best.surplus ? { anchor, surplus } : best;
    }
    return best.anchor;
  };
})();

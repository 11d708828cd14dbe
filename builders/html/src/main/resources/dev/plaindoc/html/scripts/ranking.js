// Loads the search index when it is first needed, and ranks the topics in it.
(() => {
  "use strict";

  const { load, Segment, searchIndex } = plaindoc;
  const BEST_WORD_SCORE = 520;
  const OVERLOAD_BONUS = 250;

  // A failed load is tried again at the next key.
  function once(loader) {
    let loading;
    return () =>
      (loading ??= loader().catch((failure) => {
        loading = undefined;
        throw failure;
      }));
  }

  plaindoc.names = once(async () => {
    const [heirs, ...segments] = await Promise.all([
      load("search/ancestors"),
      ...Array.from({ length: searchIndex.segments }, async (_, i) => new Segment(await load(`search/names-${i}`), i)),
    ]);
    const types = [...new Set(segments.flatMap((segment) => segment.data.types))].sort();
    return { segments, types, heirs, hasSignatures: false, hasWords: false };
  });

  const addition = (name, flag, take) =>
    once(async () => {
      const index = await plaindoc.names();
      await Promise.all(index.segments.map(async (segment) => take(segment, await load(`search/${name}-${segment.number}`))));
      index[flag] = true;
    });

  plaindoc.signatures = addition("signatures", "hasSignatures", (segment, { lines, rows }) => {
    segment.signatures = { lines: lines.split("\n"), lowerLines: lines.toLowerCase().split("\n"), rows: plaindoc.numbers(rows) };
  });
  plaindoc.words = addition("words", "hasWords", (segment, words) => (segment.words = words));

  // Says what a query asks for. "Till->open" may be a member too, as PHP and C++ write one.
  plaindoc.readQuery = (text) => {
    const call = /^([^(]*[^\s(])\((.*?)(\)(?:[^()]*|\s*(?:->|:).*))?$/.exec(text);
    const byType = !call && text.includes("->");
    const onlyType = byType && /(?:^|\s)->|->\s/.test(text);
    return {
      text,
      name: onlyType ? "" : (call?.[1] ?? text),
      parameters: call && { list: call[2], closed: Boolean(call[3]), generic: call[1].endsWith(">") },
      byType,
      needsSignatures: byType || Boolean(call),
      words: onlyType || call ? [] : plaindoc.wordsOf(text),
    };
  };

  function codeScorer(index, query) {
    const byName = query.name ? plaindoc.nameScorer(query.name, index.heirs) : () => 0;
    if (query.byType) {
      const byType = plaindoc.typeScorer(query.text);
      return (segment, row) => Math.max(byName(segment, row), byType(segment, row));
    }
    if (!query.parameters) {
      return byName;
    }
    // Modifiers and a result may stand before the name, and a title may hold its brackets.
    const last = query.name.split(/[\s*&]+/).at(-1);
    const others = [...new Set([last, query.text])].filter((name) => name && name !== query.name);
    const [second = () => 0, third = () => 0] = others.map((name) => plaindoc.nameScorer(name, index.heirs));
    const byParameters = plaindoc.overloadScorer(query.parameters);
    return (segment, row) => {
      const match = Math.max(byName(segment, row), second(segment, row), third(segment, row));
      return match > BEST_WORD_SCORE ? match + OVERLOAD_BONUS * byParameters(segment, row) : match;
    };
  }

  // Gives each leader of a segment the best score among the rows that share its result.
  function scoreSegment(segment, type, byCode, byWords) {
    const scores = new Float32Array(segment.rows);
    const best = new Int32Array(segment.rows);
    let count = 0;
    for (let row = 0; row < segment.rows; row++) {
      if (!type || segment.type(row) === type) {
        const code = byCode(segment, row);
        const prose = byWords && code < BEST_WORD_SCORE ? BEST_WORD_SCORE * byWords(segment, row) : 0;
        if (code > 0 || prose > 0) {
          // Among equals, the shallower scope is the more likely one.
          const score = Math.max(1, Math.max(code, prose) + 6 * segment.weight(row) - segment.scope(row).length / 20);
          const leader = segment.leader(row);
          count += scores[leader] === 0 ? 1 : 0;
          if (Math.fround(score) > scores[leader]) {
            scores[leader] = score;
            best[leader] = prose > code ? ~row : row;
          }
        }
      }
    }
    return { segment, scores, best, count };
  }

  // Returns the first matches in order. Most fail the one comparison with the last of them.
  function top(scored, count) {
    const first = [];
    let least = 0;
    for (const { segment, scores, best } of scored) {
      for (let leader = 0; leader < scores.length; leader++) {
        const score = scores[leader];
        if (score > least) {
          first.splice(first.findLastIndex((other) => other.score >= score) + 1, 0, { segment, score, row: best[leader] });
          first.length = Math.min(first.length, count);
          least = first.length === count ? first.at(-1).score : 0;
        }
      }
    }
    return first;
  }

  // Names are searched at once, and comments too when their words have been loaded.
  plaindoc.find = (index, query, type) => {
    const byCode = codeScorer(index, query);
    const byWords = index.hasWords && query.words.length ? plaindoc.wordScorer(index.segments, query.words) : null;
    const scored = index.segments.map((segment) => scoreSegment(segment, type, byCode, byWords));
    return {
      total: scored.reduce((sum, { count }) => sum + count, 0),
      results: (from, to) =>
        top(scored, to)
          .slice(from)
          .map(({ segment, row }) =>
            row < 0 ? { ...segment.describe(~row), excerpt: () => plaindoc.excerpt(segment, ~row, query.words) } : segment.describe(row),
          ),
    };
  };
})();

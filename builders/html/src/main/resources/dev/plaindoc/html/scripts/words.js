// Scores the words of comments against a query.
(() => {
  "use strict";

  const LONGEST_WORD = 40;
  const WORD = /(?=[\u2e80-\uffff])[\p{L}\p{Nd}]|(?:(?![\u2e80-\uffff])[\p{L}\p{Nd}]){2,}/gu;

  // Cuts a query into words as the builder cuts comments.
  plaindoc.wordsOf = (query) => {
    const words = (query.toLowerCase().match(WORD) ?? []).map((word) => word.slice(0, LONGEST_WORD));
    return [...new Set(words)].filter((word) => !plaindoc.searchIndex.stopWords.includes(word)).slice(0, 12);
  };

  // So that "opens" also finds "open" and "opening".
  const stem = (word) => /^(.{4,}?)(?:ing|ed|es|s|e)$/.exec(word)?.[1] ?? word;

  // Returns how well each row uses a word, from 0 to 1.
  function uses(index, rows, word) {
    const strengths = new Float32Array(rows);
    const needle = ` ${stem(word)}${word.length < 3 ? "!" : ""}`;
    let count = 0;
    for (let at = index.indexOf(needle); at >= 0; at = index.indexOf(needle, at + 1)) {
      const start = index.indexOf("!", at) + 1;
      const closeness = index.startsWith(`${word}!`, at + 1) ? 1 : start - at - word.length < 5 ? 0.8 : 0.5;
      let row = -1;
      for (const gap of plaindoc.numbers(index, start, index.indexOf(" ", start))) {
        row += (gap >> 1) + 1;
        count += strengths[row] ? 0 : 1;
        strengths[row] = Math.max(strengths[row], closeness * (gap & 1 ? 1 : 0.55));
      }
    }
    return { strengths, count };
  }

  // Returns a function from a segment and a row to a score from 0 to 1. A topic must have every
  // word, in its comment or its name; rare words count for more.
  plaindoc.wordScorer = (segments, words) => {
    const found = segments.map((segment) => words.map((word) => uses(segment.words, segment.rows, word)));
    const rarities = words.map((_, i) => 1 / Math.log(3 + found.reduce((sum, each) => sum + each[i].count, 0)));
    const letters = words.map(plaindoc.lettersOf);
    const total = rarities.reduce((sum, rarity) => sum + rarity, 0);

    return (segment, row) => {
      const ofSegment = found[segment.number];
      let score = 0;
      let inComment = false;
      for (let i = 0; i < words.length; i++) {
        const strength = ofSegment[i].strengths[row];
        const inName = segment.has(row, letters[i]) && segment.lowerNames[row].includes(words[i]);
        if (!strength && !inName) {
          return 0;
        }
        inComment ||= strength > 0;
        score += rarities[i] * (0.75 * (strength || 0.6) + (inName ? 0.25 : 0));
      }
      return inComment ? score / total : 0;
    };
  };

  const EXCERPT = 110;
  const LEAD = 30;

  // Returns where a text has some words, as the index finds them.
  function places(text, words) {
    const found = [];
    for (const { 0: token, index: start } of text.matchAll(WORD)) {
      const lower = token.toLowerCase();
      const word = words.find((each) => (each.length < 3 ? lower === each : lower.startsWith(stem(each))));
      if (word) {
        found.push({ word, start, end: start + token.length });
      }
    }
    return found;
  }

  // Resolves to the stretches of a row's comment that have the words, with those marked.
  plaindoc.excerpt = async (segment, row, words) => {
    const { rowsPerText } = plaindoc.searchIndex;
    const texts = await plaindoc.load(`search/text-${segment.number}-${Math.floor(row / rowsPerText)}`);
    const text = texts[row % rowsPerText].replace(/\s+/g, " ").trim();
    const all = places(text, words).slice(0, 400);
    const stretches = [];
    for (let left = all; left.length > 0 && stretches.length < 3; ) {
      const length = stretches.length ? LEAD : EXCERPT - LEAD;
      const near = left.map(({ start }) => new Set(left.filter((each) => each.start >= start && each.start < start + length).map(({ word }) => word)));
      const best = near.reduce((most, each, i) => (each.size > near[most].size ? i : most), 0);
      stretches.push({ from: left[best].start, to: left[best].start + length });
      left = left.filter(({ word }) => !near[best].has(word));
    }
    const pieces = [];
    let copied = 0;
    for (const { from, to } of stretches.sort((one, other) => one.from - other.from)) {
      if (from - LEAD > copied) {
        pieces.push(" \u2026 ");
        copied = Math.min(from, text.indexOf(" ", from - LEAD) + 1 || from);
      }
      for (const { start, end } of all.filter((each) => each.start >= copied && each.start < to)) {
        pieces.push(text.slice(copied, start), plaindoc.element("mark", {}, text.slice(start, end)));
        copied = end;
      }
      const end = Math.max(copied, Math.min(to + LEAD, `${text} `.indexOf(" ", Math.min(to, text.length))));
      pieces.push(text.slice(copied, end));
      copied = end;
    }
    return [...pieces, copied < text.length ? " \u2026" : ""];
  };
})();

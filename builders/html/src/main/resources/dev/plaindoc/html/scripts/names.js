// Scores the names of topics against a query.
(() => {
  "use strict";

  const EXACT = 1000;
  const PREFIX = 800;
  const WORD_PREFIX = 640;
  const INITIALS = 620;
  const SUBSTRING = 480;
  const LATER_INITIALS = 440;

  const isUpper = (code) => code >= 65 && code <= 90;
  const isLower = (code) => code >= 97 && code <= 122;
  const isWordCharacter = (code) => isUpper(code) || isLower(code) || (code >= 48 && code <= 57) || code > 127;

  // Whether a word of the name starts here, as the three of get_URLPath do.
  function startsWord(name, at) {
    const before = name.charCodeAt(at - 1);
    if (!isWordCharacter(before)) {
      return true;
    }
    return isUpper(name.charCodeAt(at)) && (!isUpper(before) || isLower(name.charCodeAt(at + 1)));
  }

  // Returns where the match starts if the query is made of the starts of words, else -1.
  // After each character, the bits of "reached" are the lengths of query matched up to it, and
  // those of "matched" are the lengths matched anywhere before, which a new word may carry on.
  function initials(name, lower, query) {
    const whole = 1 << query.length;
    let start = lower.indexOf(query[0]);
    while (start >= 0 && !startsWord(name, start)) {
      start = lower.indexOf(query[0], start + 1);
    }
    let matched = 0;
    let reached = 2;
    for (let at = start + 1; start >= 0 && at < lower.length; at++) {
      matched |= reached;
      const from = startsWord(name, at) ? matched : reached;
      const code = lower.charCodeAt(at);
      reached = 0;
      for (let length = 1; from >> length; length++) {
        if ((from >> length) & 1 && query.charCodeAt(length) === code) {
          reached |= 2 << length;
        }
      }
      if (reached & whole) {
        return start;
      }
    }
    return -1;
  }

  function score(name, lower, query) {
    const at = lower.indexOf(query);
    const extra = Math.min(lower.length - query.length, 30);
    if (extra < 0) {
      return 0;
    }
    if (at === 0) {
      return extra === 0 ? EXACT : PREFIX - extra;
    }
    if (at > 0 && startsWord(name, at)) {
      return WORD_PREFIX - extra;
    }
    const start = query.length > 1 && query.length < 30 ? initials(name, lower, query) : -1;
    if (start === 0) {
      return INITIALS - extra;
    }
    return at > 0 ? SUBSTRING - extra : start > 0 ? LATER_INITIALS - extra : 0;
  }

  // Returns a function from a segment and a row to a score, which is 0 for no match.
  plaindoc.nameScorer = (typed) => {
    const query = typed.toLowerCase().replace(/\(\)?$/, "") || typed;
    const parts = query.split(/\.|::|->|#|\s+/).filter(Boolean);
    const joined = parts.join("");
    // "Till.open" and "till open" look for open in Till; "Till." lists all that is in it.
    const listing = /(\.|::|->)$/.test(query);
    const member = listing ? "" : parts.at(-1);
    const owner = (listing ? parts : parts.slice(0, -1)).join(".");

    return ({ names, lowerNames, lowerScopes, facts }, row) => {
      const name = names[row];
      const lower = lowerNames[row];
      let best = name === typed ? EXACT + 15 : score(name, lower, query);
      if (owner && best < EXACT) {
        best = Math.max(best, parts.length > 1 ? score(name, lower, joined) - 20 : 0);
        const scope = lowerScopes[facts[row * 3 + 2]];
        if (scope.includes(owner)) {
          const exact = scope === owner || scope.endsWith(`.${owner}`);
          best = Math.max(best, (member ? score(name, lower, member) : PREFIX) - (exact ? 0 : 150));
        }
      }
      return Math.max(best, 0);
    };
  };
})();

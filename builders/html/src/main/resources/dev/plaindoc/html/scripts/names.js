// Scores the names of topics against a query.
(() => {
  "use strict";

  const EXACT = 1000;
  // A qualified name is usually typed in the right case, so an exact match outweighs the type of
  // topic.
  const EXACT_MEMBER = 1060;
  const CAPITALS = 820;
  const PREFIX = 800;
  const WORD_PREFIX = 640;
  const INITIALS = 620;
  const SUBSTRING = 480;
  const LATER_INITIALS = 440;
  const INHERITED_PENALTY = 90;

  const SEPARATOR = /\.|::|->|#|\\|\s+/;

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

  // Whether a name's capitals are exactly the query: "CHM" more likely means ConcurrentHashMap than
  // chmod.
  function hasCapitals(name, capitals) {
    let matched = 0;
    for (let at = 0; at < name.length; at++) {
      const code = name.charCodeAt(at);
      if (isUpper(code) && code !== capitals.charCodeAt(matched++)) {
        return false;
      }
    }
    return matched === capitals.length;
  }

  // A member may be typed by way of JavaScript's prototype, and a type with its arguments.
  const bare = (typed) => typed.replace(/\.prototype(?=\.)/, "").replace(/(?<=\w)<[\w\s,]*>?(?=\.|$)/g, "");

  // Whether a scope ends in a name. An import path's folders count as segments.
  const endsIn = (scope, name) => scope.endsWith(name) && (scope.length === name.length || "./".includes(scope.at(-name.length - 1)));

  // Returns the scopes that hold the members of each type that a query names before a member.
  function ancestorsOf(owner, heirs) {
    heirs.lowerScopes ??= heirs.scopes.map((scope) => scope.toLowerCase());
    const found = new Set();
    heirs.lowerScopes.forEach((scope, type) => {
      if (owner && endsIn(scope, owner)) {
        plaindoc.numbers(heirs.ancestors[type]).forEach((ancestor) => found.add(heirs.scopes[ancestor]));
      }
    });
    return found;
  }

  // Returns a function from a segment and a row to a score, which is 0 for no match.
  plaindoc.nameScorer = (typed, heirs) => {
    const query = bare(typed).toLowerCase();
    const typedMember = bare(typed).split(SEPARATOR).at(-1);
    const capitals = /^[A-Z]{2,}$/.test(typed);
    const parts = query.split(SEPARATOR).filter(Boolean);
    const joined = parts.join("");
    // "Till.open" and "till open" look for open in Till; "Till." lists all that is in it.
    const listing = /(\.|::|->)$/.test(query);
    const member = listing ? "" : (parts.at(-1) ?? "");
    const owner = (listing ? parts : parts.slice(0, -1)).join(".");
    const queryLetters = plaindoc.lettersOf(query);
    const memberLetters = plaindoc.lettersOf(member);

    const ancestors = ancestorsOf(owner, heirs);

    let lastScope = null;
    let penalty = 0;
    function scoreAsMember(segment, row) {
      if (segment.scope(row) !== lastScope) {
        lastScope = segment.scope(row);
        const scope = lastScope.toLowerCase();
        // A match on an enclosing package ranks above one elsewhere in the scope.
        const partial = scope.startsWith(`${owner}.`) ? 100 : 300;
        penalty = !scope.includes(owner) ? EXACT : endsIn(scope, owner) ? 0 : partial;
        penalty = ancestors.has(lastScope) ? Math.min(penalty, INHERITED_PENALTY) : penalty;
      }
      if (penalty === EXACT) {
        return 0;
      }
      const name = segment.names[row];
      const match = name === typedMember ? EXACT_MEMBER : member ? score(name, segment.lowerNames[row], member) : PREFIX;
      return match - penalty;
    }

    return (segment, row) => {
      let best = 0;
      if (segment.has(row, queryLetters)) {
        const name = segment.names[row];
        const lower = segment.lowerNames[row];
        best = name === typed ? EXACT + 15 : score(name, lower, query);
        if (capitals && hasCapitals(name, typed)) {
          best = Math.max(best, CAPITALS);
        }
        if (parts.length > 1) {
          best = Math.max(best, score(name, lower, joined) - 20);
        }
      }
      return owner && segment.has(row, memberLetters) ? Math.max(best, scoreAsMember(segment, row)) : best;
    };
  };
})();

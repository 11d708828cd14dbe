// Shows signatures, and scores them against a query: "parse(File)", or "String -> List".
(() => {
  "use strict";

  const EXACT_TYPES = 1000;
  const QUALIFIERS = new Set(["const", "mut", "final", "ref", "in", "out", "struct", "dyn", "impl", "readonly", "extends", "super"]);
  const CONSTRUCTOR = /^(?:__init__|constructor|init|initialize|__construct)\b/;

  const RECEIVER = /\b(?:self|cls)(?::|$)/;
  const isReceiver = ({ name, type }) => RECEIVER.test(name || type);

  // Reads a line of the builder's table.
  function parse(line) {
    if (line[0] !== "(" && line[0] !== ".") {
      return { parameters: [], result: line[0] === ":" ? line.slice(1) : "" };
    }
    const [list, result] = line.slice(1).split("\r");
    const parameters = (list ? list.split("\t") : []).map((text) => {
      const [first, second = ""] = text.split(/[\v\f]/);
      return text.includes("\v") ? { type: first, name: second } : { name: first, type: second };
    });
    return { parameters, result };
  }

  // Returns what follows the name in a result.
  plaindoc.signatureText = (line, name) => {
    if (line[0] !== "(" && line[0] !== ".") {
      return line.replace(/^:/, ": ");
    }
    const [list, result, variables = ""] = line.slice(1).split("\r");
    const parameters = list.replaceAll("\t", ", ").replaceAll("\f", ": ").replace(/\v(?=,|$)/g, "").replaceAll("\v", " ");
    return `${name.endsWith(")") ? "" : `${variables}(${parameters})`}${result ? `: ${result}` : ""}`;
  };

  // Cuts a list at the commas that are outside all brackets.
  function split(list) {
    const items = [""];
    let depth = 0;
    for (const [piece] of list.matchAll(/[-=]>|./gs)) {
      depth += "<([{".includes(piece) ? 1 : ">)]}".includes(piece) ? -1 : 0;
      if (piece === "," && depth <= 0) {
        items.push("");
      } else {
        items[items.length - 1] += piece;
      }
    }
    return items.map((item) => item.trim()).filter(Boolean);
  }

  const known = new Map();

  // Returns the names and signs in a type, without packages, annotations and lifetimes.
  function piecesOf(type) {
    if (!known.has(type)) {
      const bare = type.replaceAll("...", "[]").replace(/^(?:final|this|params)\s+|@[\w.]+|'\w+\b(?!')|[\p{L}\d_$]+(?:\.|::|\\)(?=[\p{L}_$])/gu, "");
      known.set(type, bare.match(/[\p{L}\d_$]+|\[\]|[<>*&]/gu) ?? []);
    }
    return known.get(type);
  }

  function erased(pieces) {
    let depth = 0;
    return pieces.filter((piece) => (piece === ">" ? depth-- < 0 : (depth += piece === "<" ? 1 : 0) === 0));
  }

  // Returns how well a typed parameter fits a declared one, from 0 to 1.
  function parameterFit(typed, { type, name }) {
    const pieces = piecesOf(typed.replace(/\s*=(?!>).*/, ""));
    const own = piecesOf(name).filter((piece) => piece !== "*");
    const unnamed = pieces.filter((piece, i) => !(own.includes(piece) && (i === 0 || i >= pieces.length - 2)));
    const declared = piecesOf(type);
    const same = (one, other) => one.join(" ") === other.join(" ");
    if (unnamed.length > 0 && same(unnamed, declared)) {
      return (unnamed.length < pieces.length ? 1 : 0.95) * (typed.includes(` ${type}`) || typed.startsWith(type) ? 1 : 0.99);
    }
    if (same(pieces, declared) || same(erased(unnamed), erased(declared))) {
      return 0.85;
    }
    if (unnamed.every((piece) => piece === "*")) {
      return 0.8;
    }
    const [wanted, offered] = [unnamed, declared].map((each) => erased(each).join(" ").toLowerCase());
    return wanted === offered ? 0.7 : offered.includes(wanted) ? 0.3 : 0;
  }

  // Returns a function from a segment and a row to how well it fits some parameters, from 0 to 1.
  // Until the bracket is closed, more may follow.
  plaindoc.overloadScorer = ({ list, closed, generic }) => {
    const typed = split(list);
    const spelt = `(${typed.join(",")})`;
    return (segment, row) => {
      const all = parse(segment.signature(row)).parameters;
      const implicit = all.length > typed.length && isReceiver(all[0]) && !RECEIVER.test(typed[0]);
      const parameters = all.slice(implicit ? 1 : 0);
      if (typed.length > parameters.length) {
        return 0;
      }
      const hasVariables = segment.signature(row).split("\r").length > 2;
      const fit = typed.reduce((product, each, i) => product * parameterFit(each, parameters[i]), hasVariables === generic ? 1 : 0.98);
      // A Java anchor has the erased types in full, which tells two classes of one name apart.
      if (typed.length === parameters.length && segment.describe(row).anchor.endsWith(spelt)) {
        return 1.01;
      }
      return fit / (1 + (parameters.length - typed.length) * (closed ? 1 : 0.1));
    };
  };

  const namesIn = (type) =>
    piecesOf(type)
      .map((piece) => piece.toLowerCase())
      .filter((piece) => !"<>*&".includes(piece) && !QUALIFIERS.has(piece));

  // Returns how well a declared type serves for a wanted one, from 0 to 1.
  function typeFit(wanted, declared) {
    if (!wanted.every((name) => declared.includes(name))) {
      return 0;
    }
    const leads = wanted[0] === declared[0] && wanted.includes("[]") === (declared.at(-1) === "[]" || declared[0] === "[]");
    return leads ? (wanted.length === declared.length ? 1 : 0.9) : 0.5;
  }

  // Returns a function from a segment and a row to a score for "inputs -> output". The inputs may
  // come in any order, and one may be the type that the method belongs to.
  plaindoc.typeScorer = (query) => {
    const arrow = query.lastIndexOf("->");
    const inputs = split(query.slice(0, arrow).trim().replace(/^\((.*)\)$/, "$1")).map(namesIn).filter((names) => names.length);
    const output = namesIn(query.slice(arrow + 2));
    const needed = [...inputs.flat(), ...output].filter((name) => name !== "[]");
    const parsed = new Map();
    const typesOf = (line) => {
      if (!parsed.has(line)) {
        const { parameters, result } = parse(line);
        const taken = parameters.filter((each) => !isReceiver(each)).map(({ type }) => namesIn(type));
        parsed.set(line, { taken, given: namesIn(result) });
      }
      return parsed.get(line);
    };
    let lastScope = null;
    let owner = "";

    function score(segment, row, line) {
      const { taken, given } = typesOf(line);
      const constructs = given.length === 0 && line[0] !== ":" && (segment.lowerNames[row] === owner || CONSTRUCTOR.test(segment.names[row]));
      const own = (names) => (names.includes("self") || names.includes("this") ? names.map((name) => (name === "self" || name === "this" ? owner : name)) : names);
      let fit = output.length ? typeFit(output, constructs ? [owner] : own(given)) : 1;
      const slots = taken.map(own);
      let receiver = line[0] !== "(" && !constructs;
      for (const input of inputs) {
        const fits = slots.map((slot) => typeFit(input, slot));
        const best = Math.max(0, ...fits);
        if (receiver && input[0] === owner && best < 0.9) {
          receiver = false;
          fit *= 0.9;
        } else {
          slots.splice(fits.indexOf(best), 1);
          fit *= best;
        }
      }
      return (EXACT_TYPES * fit) / (1 + (slots.length + (receiver ? 0.5 : 0) + (line[0] === ":" ? 2 : 0)) * 0.08);
    }

    return (segment, row) => {
      const line = row < segment.data.topics && needed.length > 0 ? segment.signature(row) : "";
      if (!line || line[0] === "<") {
        return 0;
      }
      if (segment.scope(row) !== lastScope) {
        lastScope = segment.scope(row);
        owner = lastScope.slice(lastScope.lastIndexOf(".") + 1).toLowerCase();
      }
      const lower = segment.signatures.lowerLines[segment.signatures.rows[row]];
      return needed.every((name) => name === owner || lower.includes(name)) ? score(segment, row, line) : 0;
    };
  };
})();

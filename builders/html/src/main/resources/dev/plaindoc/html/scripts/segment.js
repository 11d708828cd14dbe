// One segment of the search index: a row for each topic of some pages, and then one for each
// further name of a topic.
(() => {
  "use strict";

  const { numbers } = plaindoc;
  const FACTS = 4;

  // A bit for each letter in a text, whatever its case. A name that lacks a bit of the query's
  // cannot match, which rules out most rows at once.
  const bit = (code) => ((code | 32) >= 97 && (code | 32) <= 122 ? 1 << (code & 31) : 0);
  plaindoc.lettersOf = (text) => {
    let letters = 0;
    for (let i = 0; i < text.length; i++) {
      letters |= bit(text.charCodeAt(i));
    }
    return letters;
  };

  plaindoc.Segment = class {
    constructor(data, number) {
      this.data = data;
      this.number = number;
      this.words = "";
      this.signatures = null;
      // For each row: type, weight, scope, and how far back the row is whose result it shares.
      this.facts = numbers(data.facts);
      this.rows = this.facts.length / FACTS;
      this.names = data.names.split("\n");
      this.lowerNames = data.names.toLowerCase().split("\n");
      this.letters = new Int32Array(this.rows);
      for (let row = 0; row < this.rows; row++) {
        this.letters[row] = plaindoc.lettersOf(this.lowerNames[row]);
      }
    }

    has(row, letters) {
      return (this.letters[row] & letters) === letters;
    }

    type(row) {
      return this.data.types[this.facts[row * FACTS]];
    }

    weight(row) {
      return this.facts[row * FACTS + 1];
    }

    scope(row) {
      return this.data.scopes[this.facts[row * FACTS + 2]];
    }

    // Returns the row that a further name stands for; any other row stands for itself.
    topic(row) {
      return row < this.data.topics ? row : row - this.facts[row * FACTS + 3];
    }

    // Overloads and further names share a result. Returns the one row that stands for them all.
    leader(row) {
      const topic = this.topic(row);
      return topic - this.facts[topic * FACTS + 3];
    }

    // Returns a line of the table of signatures, which is empty until that has been loaded.
    signature(row) {
      return this.signatures?.lines[this.signatures.rows[this.topic(row)]] ?? "";
    }

    describe(row) {
      const topic = this.topic(row);
      const name = this.names[topic];
      const scope = this.scope(topic);
      this.firstRows ??= numbers(this.data.firstRows);
      this.anchors ??= this.data.anchors.split("\n");
      const page = this.firstRows.findLastIndex((first) => first <= topic);
      const leader = this.leader(row);
      let overloads = 0;
      for (let other = leader; other < (this.firstRows[page + 1] ?? this.data.topics); other++) {
        overloads += this.leader(other) === leader ? 1 : 0;
      }
      const rest = this.anchors[topic];
      const start = { "?": "", "=": name }[rest[0]];
      return {
        name,
        alias: this.names[row] === name ? "" : this.names[row],
        signature: this.signature(row),
        overloads,
        type: this.type(row),
        place: this.scope(this.names[row] === name ? row : topic).replaceAll(".", this.data.operators[page]) || this.data.paths[page],
        address: this.data.addresses[page],
        anchor: start === undefined ? `${scope ? `${scope}.` : ""}${name}${rest}` : start + rest.slice(1),
      };
    }
  };
})();

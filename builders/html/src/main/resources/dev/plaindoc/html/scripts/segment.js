// One segment of the search index: a row for each topic of some pages.
(() => {
  "use strict";

  const { numbers } = plaindoc;

  // A bit for each letter in a text, whatever its case. A name that lacks a bit of the query's
  // cannot match, which rules out most rows without making a string of them.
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
      // Three for each row: type, weight and scope.
      this.facts = numbers(data.facts);
      this.rows = this.facts.length / 3;
      this.starts = new Int32Array(this.rows + 1);
      this.letters = new Int32Array(this.rows);
      this.lowerNames = new Array(this.rows).fill(null);
      this.leaders = new Int32Array(this.rows).fill(-1);
      this.leadersByScope = new Array(data.scopes.length).fill(null);
      const { names } = data;
      for (let i = 0, row = 0; i < names.length; i++) {
        const code = names.charCodeAt(i);
        if (code === 10) {
          this.starts[++row] = i + 1;
        } else {
          this.letters[row] |= bit(code);
        }
      }
    }

    has(row, letters) {
      return (this.letters[row] & letters) === letters;
    }

    name(row) {
      return this.data.names.slice(this.starts[row], this.starts[row + 1] - 1);
    }

    lowerName(row) {
      return (this.lowerNames[row] ??= this.name(row).toLowerCase());
    }

    type(row) {
      return this.data.types[this.facts[row * 3]];
    }

    weight(row) {
      return this.facts[row * 3 + 1];
    }

    scope(row) {
      return this.data.scopes[this.facts[row * 3 + 2]];
    }

    // Overloads share a result. Returns the one row that stands for all of a row's overloads.
    leader(row) {
      if (this.leaders[row] < 0) {
        const scope = this.facts[row * 3 + 2];
        const byName = (this.leadersByScope[scope] ??= new Map());
        const name = this.name(row);
        this.leaders[row] = this.scope(row) ? (byName.get(name) ?? row) : row;
        byName.set(name, this.leaders[row]);
      }
      return this.leaders[row];
    }

    // Returns the anchors of a row's overloads on its page, its own included.
    overloads(row) {
      const firstRows = numbers(this.data.firstRows);
      const page = firstRows.findLastIndex((first) => first <= row);
      const anchors = [];
      for (let other = firstRows[page]; other < (firstRows[page + 1] ?? this.rows); other++) {
        if (this.name(other) === this.name(row) && this.scope(other) === this.scope(row)) {
          anchors.push(this.describe(other).anchor);
        }
      }
      return anchors;
    }

    describe(row) {
      const name = this.name(row);
      const scope = this.scope(row);
      const page = numbers(this.data.firstRows).findLastIndex((first) => first <= row);
      this.anchors ??= this.data.anchors.split("\n");
      const rest = this.anchors[row];
      return {
        name,
        type: this.type(row),
        place: scope || this.data.paths[page],
        address: this.data.addresses[page],
        anchor: rest.startsWith("?") ? rest.slice(1) : `${scope ? `${scope}.` : ""}${name}${rest}`,
      };
    }
  };
})();

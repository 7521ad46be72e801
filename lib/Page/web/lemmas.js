// Plays by lemmas, as docs/certificate-format.md argues that one can. Sets of cells are BigInts.
//
// Each lemma is played by a strategy. Its `respond` takes the opponent's move, or null for a pass, and
// gives the prover's, or null if any will do. Its `uses` gives the cells that still matter.

export const bitOf = (cell) => 1n << BigInt(cell);
export const hasCell = (set, cell) => cell !== null && (set & bitOf(cell)) !== 0n;
const setOf = (cells) => cells.reduce((set, cell) => set | bitOf(cell), 0n);
const cellsIn = (set) =>
  [...set.toString(2)].reverse().flatMap((digit, cell) => (digit === "1" ? [cell] : []));
const unionOf = (sets) => sets.reduce((all, set) => all | set, 0n);

export function pairsOf(cells) {
  return cells.filter((_, at) => at % 2 === 0).map((cell, at) => [cell, cells[2 * at + 1]]);
}

export function partnerOf(cells, cell) {
  const at = cells.indexOf(cell);
  return at < 0 ? null : cells[at ^ 1];
}

function needing({ needs, carrier, gaps }, cells) {
  const all = needs | cells;
  return { needs: all, carrier: carrier & ~all, gaps: gaps & ~all };
}

const owning = (_, cells) => ({ needs: setOf(cells), carrier: 0n, gaps: 0n });

/** The sets of a fact from those of its parts. The checker has seen to the conditions. */
const factRules = {
  cells: owning,
  plane: owning,
  join(parts, cells) {
    const needs = unionOf(parts.map((part) => part.needs)) | setOf(cells);
    const carrier = unionOf(parts.map((part) => part.carrier)) & ~needs;
    return { needs, carrier, gaps: parts.some((part) => part.gaps) ? carrier : 0n };
  },
  take([part], [cell]) {
    const carrier = part.carrier | bitOf(cell);
    return { needs: part.needs & ~bitOf(cell), carrier, gaps: carrier };
  },
  either(parts) {
    const carrier = unionOf(parts.map((part) => part.carrier));
    const gaps = parts.reduce((common, part) => common & part.gaps, carrier);
    return needing({ needs: 0n, carrier, gaps }, unionOf(parts.map((part) => part.needs)));
  },
  dead([{ needs, carrier, gaps }], cells) {
    const alive = ~setOf(cells);
    return { needs: needs & alive, carrier: carrier & alive, gaps: gaps & alive };
  },
  capture: ([part], cells) =>
    pairsOf(cells)
      .map(setOf)
      .reduce((before, pair) => {
        const { needs, carrier, gaps } = needing(before, pair);
        return { needs: needs & ~pair, carrier: carrier | pair, gaps: gaps && gaps | pair };
      }, part),
  guard: ([{ needs, carrier }], cells) => ({
    needs,
    carrier: carrier | (setOf(cells) & ~needs),
    gaps: 0n,
  }),
  pairing: ([{ needs }], cells) => ({ needs, carrier: setOf(cells), gaps: 0n }),
  trees: ([first, second]) => ({
    needs: first.needs & second.needs,
    carrier: first.needs ^ second.needs,
    gaps: 0n,
  }),
  forests: ([{ needs }, first, second]) => ({
    needs,
    carrier: first.needs | second.needs,
    gaps: 0n,
  }),
};

/** Once `choose` has named a part, that plays on. */
function delegating(fact, choose) {
  let part = null;
  return {
    respond(move) {
      const { reply = null, next } = part ? { next: part } : choose(move);
      part = next;
      return reply ?? part.respond(move);
    },
    uses: () => (part ? part.uses() : fact.carrier),
  };
}

/** Lehman's strategy: a tree that she cuts is repaired with an edge of the other. */
function repairingTrees({ parts: [first, second, ...lists] }) {
  const trees = [first.needs, second.needs];
  const hubs = lists.map((list) => list.needs);
  return {
    respond(move) {
      const cut = trees.findIndex((tree) => hasCell(tree, move));
      if (cut < 0) return null;
      trees[cut] &= ~bitOf(move);
      const side = new Set([hubs.findIndex((hub) => hasCell(hub, move))]);
      for (const at of side) {
        hubs.forEach((hub, other) => {
          if (hub & hubs[at] & trees[cut]) side.add(other);
        });
      }
      // An edge is in two hubs, so one that leaves the side is counted once.
      const across = [...side].reduce((edges, at) => edges ^ hubs[at], 0n) & trees[1 - cut];
      if (!across) return null;
      const edge = across.toString(2).length - 1;
      trees[cut] |= bitOf(edge);
      return edge;
    },
    uses: () => trees[0] ^ trees[1],
  };
}

/** The cutting side's: where her cell closes a cycle in the other forest, that cycle is cut. */
function cuttingCycles({ parts: [, first, second, ...lists] }) {
  const forests = [first.needs, second.needs].map(cellsIn);
  const hubsOf = new Map(forests.flat().map((cell) => [cell, []]));
  lists.forEach((list, hub) => {
    for (const cell of cellsIn(list.needs)) hubsOf.get(cell)?.push(hub);
  });
  const joined = [[0, 1]];
  return {
    respond(move) {
      const own = forests.findIndex((forest) => forest.includes(move));
      if (own < 0) return null;
      joined.push(hubsOf.get(move));
      const parents = [];
      const rootOf = (hub) => (hub in parents ? rootOf(parents[hub]) : hub);
      const closesCycle = (ends) => {
        const [from, to] = ends.map(rootOf);
        if (from !== to) parents[from] = to;
        return from === to;
      };
      joined.forEach(closesCycle);
      const reply = forests[1 - own].find((cell) => closesCycle(hubsOf.get(cell))) ?? null;
      for (const at of [0, 1])
        forests[at] = forests[at].filter((cell) => cell !== move && cell !== reply);
      return reply;
    },
    uses: () => setOf(forests.flat()),
  };
}

const strategyRules = {
  join(fact) {
    const parts = fact.parts.map((part) => ({ ...part, strategy: strategyOf(part) }));
    let waiting = parts.find((part) => part.gaps);
    return {
      respond(move) {
        const part = parts.find(({ carrier }) => hasCell(carrier, move)) ?? waiting;
        if (part === waiting) waiting = undefined;
        return part ? part.strategy.respond(move) : null;
      },
      uses: () => unionOf(parts.map((part) => part.strategy.uses())),
    };
  },
  take: (fact) =>
    delegating(fact, () => ({ reply: fact.cells[0], next: strategyOf(fact.parts[0]) })),
  either: (fact) =>
    delegating(fact, (move) => ({
      next: strategyOf(fact.parts.find(({ gaps }) => !hasCell(gaps, move))),
    })),
  guard(fact) {
    return delegating(fact, (move) => {
      const guarded = pairsOf(fact.cells).find(([gap]) => gap === move);
      return guarded ? { reply: guarded[1] } : { next: strategyOf(fact.parts[0]) };
    });
  },
  dead: (fact) => strategyOf(fact.parts[0]),
  capture(fact) {
    const part = strategyOf(fact.parts[0]);
    // A later pair is proved on top of the earlier ones.
    const cells = [...fact.cells].reverse();
    return {
      respond: (move) => partnerOf(cells, move) ?? part.respond(move),
      uses: () => part.uses() | setOf(cells),
    };
  },
  pairing: (fact) => ({ respond: (move) => partnerOf(fact.cells, move), uses: () => fact.carrier }),
  trees: repairingTrees,
  forests: cuttingCycles,
  cells: () => ({ respond: () => null, uses: () => 0n }),
};

/** To it, a move outside the carrier is a pass. Its parts are made only when they are needed. */
function strategyOf(fact) {
  let strategy = null;
  return {
    respond(move) {
      strategy ??= (strategyRules[fact.rule] ?? strategyRules.cells)(fact);
      return strategy.respond(hasCell(fact.carrier, move) ? move : null);
    },
    uses: () => (strategy ? strategy.uses() & fact.carrier : fact.carrier),
  };
}

/** Gives a function that starts the strategy afresh. */
export function followLemmas(steps) {
  const facts = [];
  for (const { rule, cells, next = [] } of steps) {
    const parts = next.map((step) => facts[step]);
    facts.push({ ...factRules[rule](parts, cells), rule, cells, parts });
  }
  return () => {
    const strategy = strategyOf(facts.at(-1));
    let latest = null;
    return {
      namesFirstMove: facts.at(-1).rule === "take",
      notice(cell) {
        latest = cell;
      },
      choose() {
        const move = latest;
        latest = null;
        return strategy.respond(move);
      },
      uses: (cells) => cells.filter(hasCell.bind(null, strategy.uses())),
    };
  };
}

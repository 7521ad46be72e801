// Plays by the plan that lib/Page/ProofData.cpp makes of a certificate of version 1 or 3.
//
// The prover imagines the position in which the step was checked, with the cells under other names
// once a symmetry or a dominated move has come up. docs/certificate-format.md says why that is sound.
import { hasCell, pairsOf, partnerOf } from "./lemmas.js";

const cellsInHex = (digits) => BigInt(`0x0${digits}`);

/** The cell that lowers the potential most (Erdős and Selfridge). */
function heaviestIn(sets) {
  const weights = new Map();
  for (const set of sets) {
    for (const cell of set)
      weights.set(cell, (weights.get(cell) ?? 0) + 2 ** -Math.min(set.length, 40));
  }
  return [...weights.keys()].reduce(
    (best, cell) => (best === null || weights.get(cell) > weights.get(best) ? cell : best),
    null,
  );
}

export class PlanStrategy {
  constructor(nodes, numCells) {
    this.nodes = nodes;
    /** For each real cell, the imagined one. */
    this.imagined = [...Array(numCells).keys()];
    this.enter(nodes.length - 1);
    this.namesFirstMove = this.line.length > 0;
  }

  enter(index) {
    const node = this.nodes[index] ?? { rule: "goal", uses: "" };
    if (node.rule === "image") {
      this.rename(new Map(pairsOf(node.cells)));
      this.enter(node.next[0]);
      return;
    }
    this.node = node;
    /** The prover's moves to come, with the forced replies between them. */
    this.line = ["play", "threats", "force"].includes(node.rule) ? [...node.cells] : [];
    this.sets = node.sets ?? [];
  }

  rename(images) {
    this.imagined = this.imagined.map((cell) => images.get(cell) ?? cell);
  }

  answer(move) {
    const { next, covers, dominated = [] } = this.node;
    const [better = move] = dominated.find(([, moves]) => hasCell(cellsInHex(moves), move)) ?? [];
    this.rename(
      new Map([
        [move, better],
        [better, move],
      ]),
    );
    const branch = covers.findIndex((moves) => hasCell(cellsInHex(moves), better));
    this.enter(next[Math.max(branch, 0)]);
  }

  /** Takes the next move off the line, and goes on to the step after it. */
  advance() {
    const cell = this.line.shift();
    if (this.line.length === 0 && this.node.next) this.enter(this.node.next[0]);
    return cell;
  }

  notice(cell) {
    const move = this.imagined[cell];
    if (this.node.covers) this.answer(move);
    else if (this.node.rule === "pairs") this.line = [partnerOf(this.node.cells, move)];
    // If she does not block, the line's next move is his, and wins.
    else if (this.line[0] === move) this.advance();
    else this.sets = this.sets.map((set) => set.filter((other) => other !== move));
  }

  choose() {
    // The next step may rename the cells.
    const { imagined } = this;
    const move = this.line.length > 0 ? this.advance() : this.lowerPotential();
    return move === null ? null : imagined.indexOf(move);
  }

  lowerPotential() {
    const move = heaviestIn(this.sets);
    this.sets = this.sets.filter((set) => !set.includes(move));
    return move;
  }

  uses(cells) {
    const used = cellsInHex(this.node.uses);
    const isUsed = (cell) =>
      this.node.sets ? this.sets.some((set) => set.includes(cell)) : hasCell(used, cell);
    return cells.filter((cell) => isUsed(this.imagined[cell]));
  }
}

// From the cells that a person points at to a move. A move of several cells may need several picks.
import { BLACK } from "./interpreter.js";

export class Picker {
  constructor(match) {
    this.match = match;
    this.chosen = [];
  }

  /** The legal moves that change all of `cells`. */
  movesThrough(cells) {
    return this.match.moves.filter((move) => {
      const changed = this.match.cellsChangedBy(move);
      return cells.every((cell) => changed.includes(cell));
    });
  }

  /** The cells that could be picked next. */
  get options() {
    const changed = this.movesThrough(this.chosen).flatMap((move) =>
      this.match.cellsChangedBy(move),
    );
    return changed.filter((cell) => !this.chosen.includes(cell));
  }

  /** The legal move whose name another has that would take just this cell: a drop into its column. */
  namesakeAt(cell) {
    const actions = this.match.game.roles?.[this.match.mover - BLACK].actions ?? [];
    const twin = actions.find(({ effect }) => effect.length === 1 && effect[0][0] === cell);
    return this.match.moves.find((move) => move.name === twin?.name);
  }

  /** Gives the move once there is no doubt of it. A piece that is only picked up is no move yet. */
  pick(cell) {
    if (this.chosen.includes(cell)) {
      this.chosen = [];
      return undefined;
    }
    this.chosen = this.options.includes(cell) ? [...this.chosen, cell] : [cell];
    const moves = this.movesThrough(this.chosen);
    if (moves.length === 0) {
      this.chosen = [];
      return this.namesakeAt(cell);
    }
    const whole = moves.filter(
      (move) => this.match.cellsChangedBy(move).length === this.chosen.length,
    );
    const isPutDown = moves[0].effect.some(
      ([at, content]) => at === cell && content === this.match.mover,
    );
    return moves.length === 1 && (isPutDown || whole.length === 1) ? moves[0] : undefined;
  }
}

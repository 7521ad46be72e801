// Plays by a certificate of version 2, whose steps name every move.

export class StepStrategy {
  constructor(steps, actions) {
    this.steps = steps;
    this.actions = actions;
    this.step = steps.at(-1);
  }

  notice(move) {
    const { next, moves } = this.step;
    if (next) this.step = this.steps[next[moves.indexOf(move.name) + 1]];
  }

  /** Nothing after `done`, where any move will do. */
  choose(legal) {
    const { next, moves } = this.step;
    if (!next) return undefined;
    this.step = this.steps[next[0]];
    return legal.find((move) => move.name === moves[0]);
  }

  /** Those that a move of the prover's in the rest of the proof may take. */
  uses(cells) {
    const reached = new Set([this.step]);
    const names = new Set();
    for (const { rule, moves, next = [] } of reached) {
      if (rule === "play") names.add(moves[0].replace(/\/\d+$/, ""));
      for (const step of next) reached.add(this.steps[step]);
    }
    const changed = new Set(
      this.actions
        .filter(({ name }) => names.has(name))
        .flatMap(({ effect }) => effect.map(([cell]) => cell)),
    );
    return cells.filter((cell) => changed.has(cell));
  }
}

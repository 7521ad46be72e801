// A game in progress, in which the proof answers for its side if there is one.
import { fewestOf } from "./goals.js";
import { BLACK, cellsWith, FREE, interpreterOf } from "./interpreter.js";
import { followLemmas } from "./lemmas.js";
import { PlanStrategy } from "./plan.js";
import { StepStrategy } from "./steps.js";

const cellOf = (move) => move.effect[0]?.[0] ?? null;

/** Lets a strategy that speaks of cells choose among moves. */
function inMoves(strategy) {
  return {
    notice: (move) => strategy.notice(cellOf(move)),
    choose(legal, isRestricted) {
      const cell = isRestricted && !strategy.namesFirstMove ? null : strategy.choose();
      return legal.find((move) => cellOf(move) === cell);
    },
    uses: (cells) => strategy.uses(cells),
  };
}

/** Gives a function that starts the proof's strategy afresh. */
function strategyMaker({ kind, steps, names, roles, prover }) {
  if (kind === "steps") return () => new StepStrategy(steps, roles[prover - BLACK].actions);
  const start = kind === "plan" ? () => new PlanStrategy(steps, names.length) : followLemmas(steps);
  return () => inMoves(start());
}

export class Match {
  constructor(game) {
    this.game = game;
    this.interpreter = interpreterOf(game);
    this.makeStrategy = game.prover ? strategyMaker(game) : () => null;
    this.replay([]);
  }

  /** The strategy answers the same moves in the same way. */
  replay(ownMoves) {
    this.strategy = this.makeStrategy();
    this.position = this.interpreter.start();
    /** Each is {mover, move, changed}. */
    this.history = [];
    this.letProverMove();
    for (const move of ownMoves) this.play(move);
  }

  get mover() {
    return this.interpreter.moverIn(this.position);
  }

  get moves() {
    return this.interpreter.movesIn(this.position);
  }

  get ownMoves() {
    return this.history.filter(({ mover }) => mover !== this.game.prover).map(({ move }) => move);
  }

  /** The free cells that the rest of the proof relies on. */
  get relevanceZone() {
    const isOn = this.strategy && !this.interpreter.isOver(this.position);
    return isOn ? this.strategy.uses(cellsWith(this.position.board, FREE)) : [];
  }

  cellsChangedBy(move) {
    return move.effect
      .filter(([cell, content]) => this.position.board[cell] !== content)
      .map(([cell]) => cell);
  }

  play(move) {
    this.strategy?.notice(move);
    this.make(move);
    this.letProverMove();
  }

  undo() {
    this.replay(this.ownMoves.slice(0, -1));
  }

  make(move) {
    this.history.push({ mover: this.mover, move, changed: this.cellsChangedBy(move) });
    this.position = this.interpreter.after(this.position, move);
  }

  letProverMove() {
    for (
      let legal = this.moves;
      legal.length > 0 && this.mover === this.game.prover;
      legal = this.moves
    ) {
      const move = this.strategy.choose(legal, this.position.time === 0 && this.game.firstMoves);
      this.make(this.winningMove(legal) ?? move ?? this.spareMove(legal));
    }
  }

  /** A proof need not take the shortest way, but nobody wants to watch it miss a win in one. */
  winningMove(legal) {
    return legal.find(
      (move) => this.interpreter.after(this.position, move).ending?.winner === this.mover,
    );
  }

  /** Where the proof is content with any move: one towards the prover's aim. */
  spareMove(legal) {
    const aim = this.interpreter.aimOf(this.mover);
    if (!aim) return legal[0];
    const { board } = this.position;
    const zone = this.relevanceZone;
    const others = cellsWith(board, FREE).filter((cell) => !zone.includes(cell));
    const wanted = fewestOf([...others, ...zone], aim, (cell) => board[cell] === this.mover);
    return legal.find((move) => wanted.includes(cellOf(move))) ?? legal[0];
  }
}

// The rules of play. A position is {board, variables, turn, time, ending}, and is never changed. An
// ending is {winner, cells, stuck}: 0 wins a draw, `cells` show why, and `stuck` is a player with no move.
import { Conditions } from "./conditions.js";
import { blocks, fewestOf, meets } from "./goals.js";

export const FREE = 0;
export const BLACK = 1;
export const WHITE = 2;

const TURN = -1;

export const opponentOf = (player) => BLACK + WHITE - player;
export const cellsWith = (board, content) =>
  [...board.keys()].filter((cell) => board[cell] === content);

class Interpreter {
  constructor(game) {
    this.game = game;
  }

  moverIn(position) {
    return this.game.turns[position.turn];
  }

  firstPosition() {
    const { stones, variables, turn } = this.game;
    return { board: stones, variables, turn, time: 0 };
  }

  isOver(position) {
    return Boolean(position.ending) || position.time >= this.game.depth;
  }

  /** Each is {index, name, effect, others}: what it does to cells, and to other variables. The name is
   * as a certificate writes it. */
  movesIn(position) {
    return this.isOver(position)
      ? []
      : this.listMoves(position, position.time === 0 && this.game.firstMoves);
  }

  after(position, move) {
    const { turns, opening } = this.game;
    const next = {
      board: [...position.board],
      variables: [...position.variables],
      turn: position.turn + 1 < turns.length ? position.turn + 1 : opening,
      time: position.time + 1,
    };
    for (const [cell, content] of move.effect) next.board[cell] = content;
    for (const [variable, value] of move.others ?? []) {
      if (variable === TURN) next.turn = value;
      else next.variables[variable - next.board.length] = value;
    }
    return { ...next, ending: this.judge(next, this.moverIn(position), move) };
  }
}

class PositionalInterpreter extends Interpreter {
  start() {
    const position = this.firstPosition();
    return { ...position, ending: this.judge(position) };
  }

  /** What the player's stones must do. With no goal of her own, White only blocks. */
  aimOf(player) {
    const [black, white] = this.game.goals;
    if (player === WHITE && white.length === 0) return (owns) => blocks(black, owns);
    return (owns) => meets(player === BLACK ? black : white, owns);
  }

  listMoves(position, allowed) {
    const mover = this.moverIn(position);
    return (allowed || cellsWith(position.board, FREE)).map((cell) => ({
      index: cell,
      name: this.game.names[cell],
      effect: [[cell, mover]],
    }));
  }

  judge({ board }) {
    const mustWhiteWait = this.game.whiteNeedsFullBoard && board.includes(FREE);
    for (const winner of mustWhiteWait ? [BLACK] : [WHITE, BLACK]) {
      const aim = this.aimOf(winner);
      if (aim((cell) => board[cell] === winner)) {
        return { winner, cells: fewestOf(cellsWith(board, winner), aim) };
      }
    }
    return board.includes(FREE) ? null : { winner: 0, cells: [] };
  }
}

class RulebookInterpreter extends Interpreter {
  start() {
    const { winner, firstMoves } = this.game;
    const position = this.firstPosition();
    if (winner !== undefined) return { ...position, ending: { winner, cells: [] } };
    return { ...position, ending: firstMoves ? null : this.judgeIfStuck(position) };
  }

  aimOf() {
    return null;
  }

  roleOf(player) {
    return this.game.roles[player - BLACK];
  }

  listMoves(position, allowed) {
    const { actions, whenStuck } = this.roleOf(this.moverIn(position));
    const conditions = new Conditions(this.game.gates, position);
    const isOnCell = ([variable]) => variable in position.board;
    const effects = new Set();
    const ranks = new Map();
    const moves = [];
    const add = (index, name, effect) => {
      const rank = (ranks.get(name) ?? 0) + 1;
      ranks.set(name, rank);
      if (allowed && !allowed.includes(index)) return;
      const made = conditions.assignmentsMade(effect);
      moves.push({
        index,
        name: rank > 1 || name.includes("/") ? `${name}/${rank}` : name,
        effect: made.filter(isOnCell),
        others: made.filter((assignment) => !isOnCell(assignment)),
      });
    };
    actions.forEach((action, index) => {
      if (!conditions.holds(action)) return;
      const whole = `${action.name} ${action.effect.join(";")}`;
      if (!effects.has(whole)) add(index, action.name, action.effect);
      effects.add(whole);
    });
    if (allowed || (moves.length === 0 && whenStuck === "passes")) add(actions.length, "pass", []);
    return moves.length > 0 ? moves : [{ index: actions.length + 1, name: "resign", effect: [] }];
  }

  judge(position, mover, move) {
    const { actions, endings } = this.roleOf(mover);
    if (move.index > actions.length) return { winner: opponentOf(mover), cells: [], stuck: mover };
    const conditions = new Conditions(this.game.gates, position);
    const ending = endings.find((one) => conditions.holds(one));
    if (!ending) return this.judgeIfStuck(position);
    const meetsWith = (owns) => {
      const board = position.board.map((value, cell) =>
        value === mover && !owns(cell) ? FREE : value,
      );
      return new Conditions(this.game.gates, { ...position, board }).holds(ending);
    };
    return { winner: ending.winner, cells: fewestOf(cellsWith(position.board, mover), meetsWith) };
  }

  judgeIfStuck(position) {
    const stuck = this.moverIn(position);
    const { actions, whenStuck } = this.roleOf(stuck);
    const winner = { wins: stuck, loses: opponentOf(stuck), draws: 0 }[whenStuck];
    const conditions = new Conditions(this.game.gates, position);
    if (winner === undefined || actions.some((action) => conditions.holds(action))) return null;
    return { winner, cells: [], stuck };
  }
}

export function interpreterOf(game) {
  return game.roles ? new RulebookInterpreter(game) : new PositionalInterpreter(game);
}

// The rules of play. A position is {board, time, ending}, and is never changed. An ending is
// {winner, cells, stuck}: 0 wins a draw, `cells` show why, and `stuck` is a player with no move.
import { blocks, fewestOf, meets } from "./goals.js";

export const FREE = 0;
export const BLACK = 1;
export const WHITE = 2;

export const opponentOf = (player) => BLACK + WHITE - player;
export const cellsWith = (board, content) =>
  [...board.keys()].filter((cell) => board[cell] === content);
const allows = (condition, board) =>
  condition.every(([cell, allowed]) => (allowed >> board[cell]) & 1);

class Referee {
  constructor(game) {
    this.game = game;
  }

  moverIn(position) {
    return this.game.turns[position.time];
  }

  isOver(position) {
    return Boolean(position.ending) || position.time >= this.game.depth;
  }

  /** Each is {index, name, effect}. The name is as a certificate writes it. */
  movesIn(position) {
    return this.isOver(position)
      ? []
      : this.listMoves(position, position.time === 0 && this.game.firstMoves);
  }

  after(position, move) {
    const board = [...position.board];
    for (const [cell, content] of move.effect) board[cell] = content;
    const next = { board, time: position.time + 1 };
    return { ...next, ending: this.judge(next, this.moverIn(position), move) };
  }
}

class PositionalReferee extends Referee {
  start() {
    const position = { board: this.game.stones, time: 0 };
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

class RulebookReferee extends Referee {
  start() {
    const { stones, winner, firstMoves } = this.game;
    const position = { board: stones, time: 0 };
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
    const effects = new Set();
    const ranks = new Map();
    const moves = [];
    const add = (index, name, effect) => {
      const rank = (ranks.get(name) ?? 0) + 1;
      ranks.set(name, rank);
      if (allowed && !allowed.includes(index)) return;
      moves.push({
        index,
        name: rank > 1 || name.includes("/") ? `${name}/${rank}` : name,
        effect,
      });
    };
    actions.forEach(({ name, condition, effect }, index) => {
      if (!allows(condition, position.board) || effects.has(`${name} ${effect}`)) return;
      effects.add(`${name} ${effect}`);
      add(index, name, effect);
    });
    if (allowed || (moves.length === 0 && whenStuck === "passes")) add(actions.length, "pass", []);
    return moves.length > 0 ? moves : [{ index: actions.length + 1, name: "resign", effect: [] }];
  }

  judge(position, mover, move) {
    const { actions, endings } = this.roleOf(mover);
    const { board } = position;
    if (move.index > actions.length) return { winner: opponentOf(mover), cells: [], stuck: mover };
    const isMet = ({ condition, goal }) =>
      allows(condition, board) && (!goal || meets(goal, (cell) => board[cell] === mover));
    const ending = endings.find(isMet);
    if (!ending) return this.judgeIfStuck(position);
    const tested = ending.condition
      .filter(([, allowed]) => allowed === 1 << mover)
      .map(([cell]) => cell);
    const stones = ending.goal
      ? fewestOf(cellsWith(board, mover), (owns) => meets(ending.goal, owns))
      : [];
    return { winner: ending.winner, cells: [...tested, ...stones] };
  }

  judgeIfStuck(position) {
    const stuck = this.moverIn(position);
    const { actions, whenStuck } = this.roleOf(stuck);
    const winner = { wins: stuck, loses: opponentOf(stuck), draws: 0 }[whenStuck];
    if (winner === undefined || actions.some(({ condition }) => allows(condition, position.board)))
      return null;
    return { winner, cells: [], stuck };
  }
}

export function refereeOf(game) {
  return game.roles ? new RulebookReferee(game) : new PositionalReferee(game);
}

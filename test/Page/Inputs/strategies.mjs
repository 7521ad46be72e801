// strategies.mjs QUESTIONS GAMES [POSITIONS] plays against the page of each line of QUESTIONS, with no
// browser, and of so many positions a few random moves on. The prover must get his way every time.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { BLACK } from "../../../lib/Page/web/interpreter.js";
import { Match } from "../../../lib/Page/web/player.js";
import { dataOf, gamec, seeded, winnerAfter } from "./pages.mjs";

const [file, numGames, numPositions = 0] = process.argv.slice(2);
const pick = seeded(1);
const rulesSeen = new Set();

/** Moves at random would seldom test a proof. */
function testingMove(match) {
  const { moves, interpreter, position, mover } = match;
  const wins = (move) => interpreter.after(position, move).ending?.winner === mover;
  const blocks = ({ index, effect }) => {
    const { prover, roles } = match.game;
    const taken = { index, effect: effect.map(([cell]) => [cell, prover]) };
    return !roles && interpreter.after(position, taken).ending?.winner === prover;
  };
  const relied = match.relevanceZone;
  const hits = moves.filter((move) => move.effect.some(([cell]) => relied.includes(cell)));
  return (
    moves.find(wins) ??
    (pick([true, true, true, false]) ? moves.find(blocks) : undefined) ??
    pick(pick([hits, hits, moves].filter((list) => list.length > 0)))
  );
}

function playAgainst(question) {
  const solve = question.some((word) => word.startsWith("--certificate")) ? [] : ["--solve"];
  const game = dataOf(gamec("show", ...question, ...solve, "--emit=html"));
  for (const step of game.steps) rulesSeen.add(step.dominated ? "dominated" : step.rule);
  const match = new Match(game);
  for (let round = 0; round < numGames; ++round) {
    match.replay([]);
    while (match.moves.length > 0) match.play(testingMove(match));
    const moves = match.history.map(({ move }) => move.name);
    const hasBlackWon = match.position.ending?.winner === BLACK;
    assert.equal(hasBlackWon, game.prover === BLACK, `${question.join(" ")}: ${moves}`);
    if (round === 0 && moves.length > 0) {
      const asked = game.colorsSwapped ? "white" : "black";
      assert.equal(winnerAfter(question, moves) === asked, hasBlackWon, `${question}: ${moves}`);
    }
  }
}

function afterRandomMoves(question) {
  const match = new Match(dataOf(gamec("show", ...question, "--emit=html")));
  for (let left = pick([1, 2, 3, 4, 5]); left > 0 && match.moves.length > 1; --left)
    match.play(pick(match.moves));
  const moves = match.history.map(({ move }) => move.name);
  return moves.length > 0 ? [...question, `--moves=${moves}`] : question;
}

for (const line of readFileSync(file, "utf8")
  .split("\n")
  .filter((text) => /^[^#]/.test(text))) {
  const question = line.split(" ");
  playAgainst(question);
  for (let count = 0; count < numPositions && !/--moves|--cert/.test(line); ++count)
    playAgainst(afterRandomMoves(question));
}
console.log([...rulesSeen].sort().join(" "));

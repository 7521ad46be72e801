// Ties the match to the page. Text from the input is only ever set as text.
import { BoardView } from "./board.js";
import { BLACK, FREE, opponentOf } from "./interpreter.js";
import { Picker } from "./picker.js";
import { Match } from "./player.js";

const byId = (id) => document.getElementById(id);
const game = JSON.parse(byId("data").textContent);
const match = new Match(game);
const picker = new Picker(match);
const view = new BoardView(byId("board").querySelector("svg"), game, pickCell);

function titleOf(player) {
  return (player === BLACK) === game.colorsSwapped ? "White" : "Black";
}

function withText(tag, text) {
  const element = document.createElement(tag);
  element.textContent = text;
  return element;
}

function describeEnding() {
  const { ending } = match.position;
  if (!ending) return `No move is left, and ${titleOf(BLACK)} has not won.`;
  const cause = ending.stuck ? `${titleOf(ending.stuck)} has no move. ` : "";
  return cause + (ending.winner ? `${titleOf(ending.winner)} has won.` : "The game is a draw.");
}

function describeStanding() {
  const last = match.history.at(-1);
  const reply =
    last && last.mover === game.prover ? `${titleOf(last.mover)} played ${last.move.name}. ` : "";
  if (match.moves.length === 0) return reply + describeEnding();
  if (picker.chosen.length > 0) return "Pick one of the dotted cells, or a move from the list.";
  return (
    reply +
    (game.prover ? `Your move, as ${titleOf(match.mover)}.` : `${titleOf(match.mover)} to move.`)
  );
}

/** Only for a rulebook, where a move may be a pass, or share its cells with another. */
function drawMoveButtons() {
  const moves = game.roles ? picker.movesThrough(picker.chosen) : [];
  const hadFocus = byId("moves").contains(document.activeElement);
  const buttons = moves.map((move) =>
    Object.assign(withText("button", move.name), { onclick: () => act(() => match.play(move)) }),
  );
  byId("moves").replaceChildren(...buttons);
  if (hadFocus) (buttons[0] ?? byId("undo")).focus();
}

function drawBoard() {
  const { board, ending } = match.position;
  const colors = board.map((content) =>
    content === FREE ? "free" : titleOf(content).toLowerCase(),
  );
  const endingCells = ending?.cells ?? [];
  view.draw(colors, new Set([...picker.options, ...picker.chosen]), {
    relied: byId("show-relied").checked ? match.relevanceZone : [],
    latest: (match.history.at(-1)?.changed ?? []).filter((cell) => !endingCells.includes(cell)),
    ending: endingCells,
    chosen: picker.chosen,
    option: picker.chosen.length > 0 ? picker.options : [],
  });
}

function draw() {
  drawBoard();
  byId("status").textContent = describeStanding();
  byId("count").textContent = `Moves left: ${game.depth - match.position.time}`;
  byId("undo").disabled = byId("restart").disabled = match.ownMoves.length === 0;
  byId("history").replaceChildren(
    ...match.history.map(({ mover, move }) => withText("li", `${titleOf(mover)} ${move.name}`)),
  );
  drawMoveButtons();
}

function act(change) {
  change();
  picker.chosen = [];
  draw();
}

function pickCell(cell) {
  const move = picker.pick(cell);
  if (move) return act(() => match.play(move));
  draw();
  if (match.moves.length > 0 && !picker.options.includes(cell) && picker.chosen.length === 0) {
    byId("status").textContent = `You have no move at ${game.names[cell]}.`;
  }
}

byId("undo").onclick = () => act(() => match.undo());
byId("restart").onclick = () => act(() => match.replay([]));
byId("show-relied").onchange = drawBoard;
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") act(() => {});
  if (event.key.toLowerCase() === "u" && !event.ctrlKey && !event.metaKey && !event.altKey)
    byId("undo").click();
});
byId("reliance").hidden = !game.prover;
if (game.prover) {
  byId("verdict").append(` You play ${titleOf(opponentOf(game.prover))}, and the proof answers.`);
}
draw();

// Puts stones and marks on the picture of the empty board, and lets a person point at cells.
import { distanceToSpot, placeOfLeast, spotTowards, starAround, withCenters } from "./geometry.js";

const arrows = new Map([
  ["ArrowLeft", [-1, 0]],
  ["ArrowRight", [1, 0]],
  ["ArrowUp", [0, -1]],
  ["ArrowDown", [0, 1]],
]);

function shape(tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return element;
}

const disc = (kind, [cx, cy], r) => shape("circle", { class: kind, cx, cy, r });

function areaOf({ center, tile, route }) {
  if (!tile && !route) return disc("area", center, 19);
  return shape(tile ? "polygon" : "polyline", { class: "area", points: tile ?? route });
}

/** Each mark has a shape of its own, and words for a screen reader. */
const marks = {
  relied: [
    "the proof relies on it",
    ([x, y], r) =>
      shape("polygon", {
        class: "relied",
        points: [x, y - 0.65 * r, x + 0.65 * r, y, x, y + 0.65 * r, x - 0.65 * r, y],
      }),
  ],
  latest: [
    "last move",
    ([x, y], r) =>
      shape("rect", {
        class: "latest",
        x: x - 0.4 * r,
        y: y - 0.4 * r,
        width: 0.8 * r,
        height: 0.8 * r,
      }),
  ],
  ending: [
    "ends the game",
    (at, r) => shape("polygon", { class: "ending", points: starAround(at, r) }),
  ],
  chosen: ["chosen", (_, __, center) => disc("chosen", center, 17)],
  option: ["completes the move", (_, __, center) => disc("option", center, 17)],
};

export class BoardView {
  constructor(picture, game, onPick) {
    this.picture = picture;
    this.game = game;
    this.spots = withCenters(game.spots);
    this.cells = this.spots.map((_, cell) => this.addCell(cell));
    this.cells[0]?.setAttribute("tabindex", 0);

    // The page has its own title and ground. A large board scrolls before its cells get too small.
    for (const own of picture.querySelectorAll(":scope > title, :scope > rect")) own.remove();
    const { width, height } = picture.viewBox.baseVal;
    Object.assign(picture.style, {
      minWidth: `${0.55 * width}px`,
      minHeight: `${0.55 * height}px`,
    });
    picture.setAttribute("role", "group");
    picture.setAttribute("aria-label", "The board");

    picture.addEventListener("click", (event) => {
      const cell = this.cellUnder(event);
      if (cell < 0) return;
      this.focus(cell);
      onPick(cell);
    });
    picture.addEventListener("keydown", (event) => {
      const cell = this.cells.indexOf(event.target);
      if (cell < 0) return;
      if (arrows.has(event.key)) this.focus(spotTowards(this.spots, cell, arrows.get(event.key)));
      else if (event.key === "Enter" || event.key === " ") onPick(cell);
      else return;
      event.preventDefault();
    });
  }

  addCell(cell) {
    const group = shape("g", { role: "button", tabindex: -1, "data-cell": this.game.names[cell] });
    group.append(areaOf(this.spots[cell]));
    return this.picture.appendChild(group);
  }

  /** The nearest, since edges are thin and cross. Negative if none is near. */
  cellUnder(event) {
    const hit = this.cells.indexOf(event.target.closest(".cell"));
    const isByPointer = event.detail > 0;
    if (!isByPointer || (hit >= 0 && !this.spots[hit].route)) return hit;
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      this.picture.getScreenCTM().inverse(),
    );
    const distances = this.spots.map((spot) => distanceToSpot([x, y], spot));
    const nearest = placeOfLeast(distances);
    return distances[nearest] < 22 ? nearest : -1;
  }

  focus(cell) {
    this.picture.querySelector("[tabindex='0']").setAttribute("tabindex", -1);
    this.cells[cell].setAttribute("tabindex", 0);
    this.cells[cell].focus();
  }

  stoneOn(cell) {
    const { center, route } = this.spots[cell];
    if (route)
      return ["rim", "core"].map((kind) => shape("polyline", { class: kind, points: route }));
    const name = this.game.namesAreOnAxes ? "" : this.game.names[cell];
    const size = Math.min(Math.max(50 / name.length, 6), 12);
    const place = { x: center[0], y: center[1] + 0.35 * size };
    return [
      disc("stone", center, 15),
      shape("text", { class: "name", "font-size": size, ...place }, name),
    ];
  }

  /** A mark makes room for the cell's name. */
  markOn(cell, kind) {
    const { center, route } = this.spots[cell];
    const isNamed = !route && !this.game.namesAreOnAxes;
    const at = isNamed ? [center[0], center[1] - 13] : center;
    return marks[kind][1](at, isNamed || route ? 7.5 : 11, center);
  }

  /** `colors` has "black", "white" or "free" for each cell, and `marked` the cells of each mark. */
  draw(colors, openCells, marked) {
    const sets = Object.entries(marked).map(([kind, cells]) => [kind, new Set(cells)]);
    this.cells.forEach((group, cell) => {
      const kinds = sets.filter(([, cells]) => cells.has(cell)).map(([kind]) => kind);
      const words = [this.game.names[cell], colors[cell], ...kinds.map((kind) => marks[kind][0])];
      group.setAttribute("class", `cell ${colors[cell]}${openCells.has(cell) ? " open" : ""}`);
      group.setAttribute("aria-label", words.join(", "));
      group.replaceChildren(
        group.firstChild,
        ...(colors[cell] === "free" ? [] : this.stoneOn(cell)),
        ...kinds.map((kind) => this.markOn(cell, kind)),
      );
    });
  }
}

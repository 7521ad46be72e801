#include "Show/Scene.h"

#include "Analysis/Grids.h"
#include "Game/Model/Interpreter.h"
#include "Game/Positional/View.h"
#include "Game/Trait.h"
#include "Show/Outline.h"
#include "Support/Limits.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

size_t displayWidth(StringRef text) {
  return llvm::count_if(text, [](uint8_t byte) { return byte >> 6 != 2; });
}

Scene::Scene(const Question &question, const Annotations &marks)
    : question(question), board(question.board()), looks(question.numCells(), Look::Free),
      changedStones(question.numCells()) {
  for (Cell cell : marks.pruned)
    looks[cell] = Look::Pruned;
  for (Move move : marks.winning)
    markWinning(move);
  for (Cell cell : board.cells.ids())
    if (const std::optional<Player> stone = board.cells[cell].stone)
      looks[cell] = question.shownColorOf(*stone) == Player::Black ? Look::Black : Look::White;

  if (!question.graph && question.layout) {
    layout = question.layout;
    if (fillGrid())
      nameAxes();
  } else if (!question.graph) {
    foldAxes();
  }
  isRow = layout && !hasAxes() && extent[1] * extent[2] == 1;
  // Only shapes depend on the order of a row. For other goals it says less than a graph of them.
  auto isShape = [](const GoalTerm &term) { return outlineOf(term).shape != nullptr; };
  if (isRow && question.isPositional() && llvm::none_of(goalOf(question, Player::Black), isShape) &&
      llvm::none_of(goalOf(question, Player::White), isShape))
    layout.reset();
  if (layout)
    findSides();
  if (!joins[0] && !joins[1])
    findRegions();
}

void Scene::markWinning(Move move) {
  State after = question.state;
  applyEffect(*question.rules, after, move);
  const Value stone = stoneOf(question.mover());
  CellList left;
  CellList taken;
  for (Cell cell : board.cells.ids()) {
    const Value before = question.state[variableOf(cell)];
    if (before == after[variableOf(cell)])
      continue;
    if (before == noStone)
      looks[cell] = Look::Winning;
    else
      changedStones.insert(cell);
    if (after[variableOf(cell)] == stone)
      taken.push_back(cell);
    else if (before == stone)
      left.push_back(cell);
  }
  if (left.size() == 1 && taken.size() == 1)
    strokes.push_back({left[0], taken[0], /*isArrow=*/true});
  else
    for (size_t next = 1; next < taken.size(); ++next)
      strokes.push_back({taken[next - 1], taken[next], /*isArrow=*/false});
}

char Scene::symbolAt(Cell cell) const {
  return changedStones.contains(cell) ? llvm::toLower(symbolOf(looks[cell]))
                                      : symbolOf(looks[cell]);
}

std::string Scene::marked(Cell cell) const {
  const std::string &name = board.cells[cell].name;
  return looks[cell] == Look::Free ? name : name + "[" + symbolAt(cell) + "]";
}

std::optional<Cell> Scene::cellAt(const Place &place) const {
  return place[0] < extent[0] && place[1] < extent[1] ? grid[gridIndex(place, extent)]
                                                      : std::nullopt;
}

/// Drops the layout if two cells share a place, or if the board is nearly all gaps.
bool Scene::fillGrid() {
  for (const Place &place : layout->places)
    for (size_t axis = 0; axis < extent.size(); ++axis)
      extent[axis] = std::max(extent[axis], std::min(place[axis], 32 * limits::cells) + 1);
  const double volume = static_cast<double>(extent[0]) * extent[1] * extent[2];
  if (!board.cells.empty() && volume <= 16.0 * question.numCells() + 400) {
    grid.resize(static_cast<size_t>(volume));
    if (llvm::all_of(board.cells.ids(), [&](Cell cell) {
          return !std::exchange(grid[gridIndex(layout->places[cell], extent)], cell);
        }))
      return true;
  }
  layout.reset();
  return false;
}

/// Names like `a1` give the axes, and what follows that gives the layer.
void Scene::nameAxes() {
  std::vector<std::optional<StringRef>> suffixes(extent[2]);
  const bool namesFollowPlaces = llvm::all_of(board.cells.ids(), [&](Cell cell) {
    const auto [column, row, layer] = layout->places[cell];
    StringRef rest = board.cells[cell].name;
    return rest.consume_front(nameOfColumn(column) + std::to_string(row + 1)) &&
           std::exchange(suffixes[layer], rest).value_or(rest) == rest;
  });
  for (uint32_t column = 0; namesFollowPlaces && column < extent[0]; ++column)
    columnNames.push_back(nameOfColumn(column));
  for (uint32_t layer = 0; layer < extent[2]; ++layer) {
    const StringRef suffix = namesFollowPlaces ? suffixes[layer].value_or("") : "";
    layerTitles.push_back("layer " + (suffix.empty() ? std::to_string(layer + 1) : suffix.str()));
  }
}

/// A layout has at most three axes. Names like `1_3_2_1` that fill a box of more make a layer for
/// each value of the later ones.
void Scene::foldAxes() {
  std::vector<SmallVector<uint32_t, 6>> points;
  SmallVector<uint32_t, 6> sides;
  for (const CellInfo &cell : board.cells) {
    SmallVector<StringRef, 6> numbers;
    StringRef(cell.name).split(numbers, '_');
    if (numbers.size() < 4 || (!sides.empty() && numbers.size() != sides.size()))
      return;
    sides.resize(numbers.size());
    auto &point = points.emplace_back(numbers.size());
    for (size_t axis = 0; axis < numbers.size(); ++axis) {
      if (numbers[axis].getAsInteger(10, point[axis]) || numbers[axis][0] == '0')
        return;
      sides[axis] = std::max(sides[axis], point[axis]--);
    }
  }
  double volume = 1;
  for (uint32_t side : sides)
    volume *= side;
  if (points.empty() || volume != static_cast<double>(points.size()))
    return;

  layout.emplace();
  layerTitles.resize(points.size() / sides[0] / sides[1]);
  for (Cell cell : board.cells.ids()) {
    const auto &point = points[indexOf(cell)];
    uint32_t layer = 0;
    for (size_t axis = sides.size(); axis-- > 2;)
      layer = layer * sides[axis] + point[axis];
    layout->places.add({point[0], point[1], layer});
    const StringRef name = board.cells[cell].name;
    layerTitles[layer] = "x_y_" + name.split('_').second.split('_').second.str();
  }
  for (uint32_t column = 1; column <= sides[0]; ++column)
    columnNames.push_back(std::to_string(column));
  layersAbreast = sides[2];
  fillGrid();
}

void Scene::findSides() {
  for (Player player : {Player::Black, Player::White})
    for (const Goal *goal : goalsOf(question, player))
      for (const GoalTerm &term : *goal)
        if (const Outline outline = outlineOf(term); outline.hasEnds && !outline.isDenial)
          findSides(outline.regions[0].cells, outline.regions[1].cells, player);
  if (const Dual *dual = dualOf(question))
    findSides(dual->network.sources, dual->network.targets, Player::White);
  const auto *path = hasTrait(question, Trait::MakerBreaker)
                         ? soleTerm<PathGoal>(goalOf(question, Player::Black))
                         : nullptr;
  isHex = path && layout->grid == Layout::Grid::Hex && !hasGaps() && extent[2] == 1 &&
          hexAxisOf(path->network, *layout);
}

/// From the origin, if a gap sets it off from all other cells. Otherwise the whole board.
Scene::Place Scene::boxAround(ArrayRef<Cell> start, ArrayRef<Cell> end) const {
  Place box{1, 1, extent[2]};
  for (ArrayRef<Cell> cells : {start, end})
    for (Cell cell : cells)
      for (size_t axis : {0, 1})
        box[axis] = std::max(box[axis], layout->places[cell][axis] + 1);
  auto touchesBox = [&](const Place &place) { return place[0] == box[0] || place[1] == box[1]; };
  return llvm::any_of(layout->places, touchesBox) ? extent : box;
}

void Scene::findSides(ArrayRef<Cell> start, ArrayRef<Cell> end, Player player) {
  const Place box = question.isPositional() ? extent : boxAround(start, end);
  if ((joins[0] || joins[1]) && box != sidesExtent)
    return;
  for (size_t axis : {0, 1}) {
    auto isSide = [&](ArrayRef<Cell> cells, uint32_t across) {
      auto isOnIt = [&](Cell cell) {
        const Place &place = layout->places[cell];
        return place[axis] == across && place[1 - axis] < box[1 - axis];
      };
      return llvm::all_of(cells, isOnIt) &&
             cells.size() == static_cast<size_t>(llvm::count_if(board.cells.ids(), isOnIt));
    };
    const uint32_t last = box[axis] - 1;
    if (!joins[axis] &&
        ((isSide(start, 0) && isSide(end, last)) || (isSide(start, last) && isSide(end, 0)))) {
      joins[axis] = question.shownColorOf(player);
      sidesExtent = box;
      return;
    }
  }
}

/// Takes the regions of the groups, at any depth, or else the ends of the only path or cut.
void Scene::findRegions() {
  constexpr size_t mostRegions = 12;
  std::vector<Outline> groups;
  std::vector<Outline> networks;
  std::vector<const Goal *> goals;
  for (const auto &[goal, owner] : distinctGoalsOf(question))
    goals.push_back(goal);
  for (size_t next = 0; next < goals.size() && groups.size() <= mostRegions; ++next) {
    for (const GoalTerm &term : *goals[next]) {
      Outline outline = outlineOf(term);
      for (const Goal &part : outline.parts)
        goals.push_back(&part);
      if (!outline.regions.empty())
        (outline.hasEnds ? networks : groups).push_back(std::move(outline));
    }
  }
  if (groups.empty() && networks.size() == 1)
    groups = std::move(networks);
  for (size_t family = 0; family < groups.size(); ++family)
    for (const Outline::Region &region : groups[family].regions)
      if (!region.cells.empty())
        regions.push_back({region.cells, family});
  if (regions.size() > mostRegions)
    regions.clear();
}

std::vector<std::pair<Look, StringRef>> Scene::key() const {
  auto describe = [&](Player color) -> StringRef {
    const bool isBlack = color == Player::Black;
    if (joins[0] == color && joins[1] != color)
      return isBlack ? "black (left to right)" : "white (left to right)";
    if (joins[1] == color && joins[0] != color)
      return isBlack ? "black (top to bottom)" : "white (top to bottom)";
    return nameOf(color);
  };
  std::vector<std::pair<Look, StringRef>> entries{{Look::Black, describe(Player::Black)},
                                                  {Look::White, describe(Player::White)}};
  if (llvm::is_contained(looks, Look::Pruned))
    entries.emplace_back(Look::Pruned, "pruned");
  if (llvm::is_contained(looks, Look::Winning))
    entries.emplace_back(Look::Winning, "winning move");
  return entries;
}

} // namespace gamec

#include "Elaborate/Board.h"

namespace gamec::elab {

std::string describe(const Tuple &tuple) {
  std::string text;
  for (int64_t coordinate : tuple)
    text += (text.empty() ? "(" : ", ") + std::to_string(coordinate);
  return text + ")";
}

void Board::freeze(StringRef where) {
  if (cells.empty() && !graph)
    fail(where, "this needs a board, and there are no positions yet");
  if (uses.ofCells.empty())
    uses.ofCells = where;
}

void Board::requireOpen(StringRef where) const {
  if (!uses.ofCells.empty())
    fail(where, "the board cannot change once it is in use", {{uses.ofCells, "used here"}});
}

void Board::add(std::string name, const Tuple &place, StringRef where) {
  requireOpen(where);
  if (name.empty() || llvm::any_of(name, [](uint8_t c) { return c <= ' ' || c == 0x7f; }))
    fail(where, "a cell's name cannot be empty or have a space in it");
  // In a list of cells a number is a coordinate, so it must not read as another cell's name.
  if (int64_t number = 0;
      place.size() == 1 && !StringRef(name).getAsInteger(10, number) && number != place[0])
    fail(where,
         "position " + Twine(place[0]) + " cannot be named by another number, '" + name + "'");
  insert(std::move(name), place, where);
}

void Board::addGraph(const graphs::Graph &source, BoardGraph::Cells part, StringRef where) {
  requireOpen(where);
  if (!cells.empty())
    fail(where, "a board of a graph has no other positions");
  graph = BoardGraph{part, {}, {}};
  // A graph may have no edge to give the board its axes.
  low = high = Tuple(isOfEdges() ? 2 : 1);
  wraps.resize(dimensions());
  for (graphs::Vertex vertex : source.vertices()) {
    const auto &[number, name] = source.labelOf(vertex);
    graph->vertices.push_back(name);
    if (!isOfEdges())
      insert(name, {number}, where);
  }
  for (const auto &[from, to] : source.edges()) {
    const graphs::Label &a = source.labelOf(from);
    const graphs::Label &b = source.labelOf(to);
    graph->edges.emplace_back(indexOf(from), indexOf(to));
    if (isOfEdges())
      insert(a.name + "-" + b.name, {a.number, b.number}, where);
  }
  freeze(where);
}

void Board::insert(std::string name, const Tuple &place, StringRef where) {
  if (size() == limits::cells)
    fail(where, "more than the limit of " + Twine(limits::cells) + " cells");
  if (cells.empty()) {
    low = high = place;
    wraps.resize(place.size());
  } else if (place.size() != dimensions()) {
    fail(where, "this position has " + Twine(place.size()) +
                    " coordinates, and earlier ones have " + Twine(dimensions()));
  }
  const Cell cell{static_cast<uint32_t>(size())};
  if (const Tuple &stored = places.emplace_back(place);
      !place.empty() && !byPlace.try_emplace(stored, cell).second)
    fail(where, "position " + describe(place) + " is listed twice");
  if (!byName.try_emplace(name, cell).second)
    fail(where, "two cells are named '" + name + "'");
  cells.push_back({std::move(name), std::nullopt});
  for (size_t axis = 0; axis < place.size(); ++axis) {
    low[axis] = std::min(low[axis], place[axis]);
    high[axis] = std::max(high[axis], place[axis]);
  }
}

void Board::wrap(int64_t axis, StringRef where) {
  requireOpen(where);
  if (axis < 1 || axis > static_cast<int64_t>(dimensions()))
    fail(where, "there is no axis " + Twine(axis) + ": the positions so far have " +
                    Twine(dimensions()) + " coordinates");
  wraps[axis - 1] = true;
}

void Board::setGrid(Layout::Grid kind, StringRef where) {
  if (!uses.ofGrid.empty())
    fail(where, "the layout must come before the shapes and lines that depend on it",
         {{uses.ofGrid, "used here"}});
  if (kind == Layout::Grid::Hex && dimensions() != 2)
    fail(where, "a hex layout comes after positions with two coordinates");
  grid = kind;
}

bool Board::isHex(StringRef where) {
  if (uses.ofGrid.empty())
    uses.ofGrid = where;
  return grid == Layout::Grid::Hex;
}

void Board::requireDimensions(const Tuple &place, StringRef where) const {
  if (place.size() != dimensions())
    fail(where, "the board's positions have " + Twine(dimensions()) +
                    " coordinates, and this has " + Twine(place.size()));
}

std::optional<Cell> Board::named(StringRef name) const {
  const auto found = byName.find(name);
  return found == byName.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Cell> Board::at(Tuple place) const {
  assert(place.size() == dimensions());
  if (isOfEdges() && place[0] > place[1])
    std::swap(place[0], place[1]);
  for (size_t axis = 0; axis < place.size(); ++axis)
    if (const int64_t length = high[axis] - low[axis] + 1; wraps[axis])
      place[axis] = low[axis] + ((place[axis] - low[axis]) % length + length) % length;
  const auto found = byPlace.find(place);
  return found == byPlace.end() ? std::nullopt : std::optional(found->second);
}

Relation Board::step(const Tuple &offset, StringRef where, Budget &budget) {
  freeze(where);
  requireDimensions(offset, where);
  budget.spend(Budget::perTable + 2 * size() * dimensions(), where);
  std::vector<Relation::Edge> edges;
  for (Cell cell : cells.ids()) {
    Tuple place = placeOf(cell);
    for (size_t axis = 0; axis < place.size(); ++axis)
      place[axis] += offset[axis];
    if (const std::optional<Cell> next = at(place))
      edges.emplace_back(cell, *next);
  }
  return {size(), edges};
}

Relation Board::adjacency(StringRef where, Budget &budget) const {
  if (!graph)
    fail(where, "'adjacency' needs the board of a graph");
  std::vector<CellList> meetings(isOfEdges() ? graph->vertices.size() : 0);
  for (uint32_t index = 0; index < graph->edges.size(); ++index) {
    const auto [from, to] = graph->edges[index];
    if (isOfEdges()) {
      meetings[from].push_back(Cell{index});
      meetings[to].push_back(Cell{index});
    } else {
      meetings.push_back({Cell{from}, Cell{to}});
    }
  }
  uint64_t numEdges = 0;
  for (const CellList &meeting : meetings)
    numEdges += meeting.size() * meeting.size() - meeting.size();
  if (numEdges > limits::edges)
    fail(where, "more than the limit of " + Twine(limits::edges) + " edges");
  budget.spend(Budget::perTable + size() + meetings.size() + numEdges, where);
  std::vector<Relation::Edge> edges;
  edges.reserve(numEdges);
  for (const CellList &meeting : meetings)
    for (Cell from : meeting)
      for (Cell to : meeting)
        if (from != to)
          edges.emplace_back(from, to);
  return {size(), edges};
}

std::optional<Layout> Board::layout() const {
  if (graph || dimensions() == 0 || dimensions() > 3)
    return std::nullopt;
  Layout layout{grid, {}};
  for (const Tuple &place : places) {
    auto &drawn = layout.places.emplace_back();
    for (size_t axis = 0; axis < place.size(); ++axis) {
      if (place[axis] - low[axis] >= limits::cells)
        return std::nullopt;
      drawn[axis] = place[axis] - low[axis];
    }
  }
  return layout;
}

} // namespace gamec::elab

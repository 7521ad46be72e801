#include "Search/Monotone/Connect/Disc.h"

#include "Analysis/Embedding.h"
#include "Game/Network.h"
#include "Search/Monotone/ConnectionGoal.h"

namespace gamec::searching {

static std::optional<Disc> edgesAndRegionsOf(const Goal &goal) {
  const std::optional<ConnectionGoal> connection = asConnection(goal);
  if (!connection)
    return std::nullopt;
  Disc disc{connection->edges, {}, {}, {}};
  for (ArrayRef<Cell> region : connection->regions)
    disc.regions.add(region);
  const size_t numCells = disc.edges.numCells();
  // No planar graph has more edges.
  if (disc.regions.size() < 2 || disc.regions.size() > 3 || numCells < 2 ||
      disc.edges.numEdges() > 6 * numCells || !disc.edges.isSymmetric() ||
      llvm::any_of(disc.regions, [](ArrayRef<Cell> region) { return region.empty(); }) ||
      llvm::any_of(disc.edges.cells(),
                   [&](Cell cell) { return disc.edges.contains(cell, cell); }) ||
      llvm::is_contained(distancesFrom(disc.edges, Cell{0}, {}), unreachable))
    return std::nullopt;
  return disc;
}

/// With a vertex for each region after the cells. Those are joined, which keeps them on the rim.
static Relation withTerminals(const Disc &disc) {
  std::vector<Relation::Edge> edges = disc.edges.edges();
  const size_t numCells = disc.edges.numCells();
  for (size_t region = 0; region < disc.regions.size(); ++region) {
    const auto terminal = static_cast<Cell>(numCells + region);
    auto join = [&](Cell other) {
      edges.insert(edges.end(), {{terminal, other}, {other, terminal}});
    };
    llvm::for_each(disc.regions[region], join);
    for (size_t other = 0; other < region; ++other)
      join(static_cast<Cell>(numCells + other));
  }
  return {numCells + disc.regions.size(), edges};
}

/// A place on a face of the cells alone, where the edge to a terminal leaves it.
struct RimMark {
  size_t place;
  size_t region;
};

static SmallVector<RimMark> marksOn(ArrayRef<Cell> face, const Rotation &rotation,
                                    size_t numCells) {
  SmallVector<RimMark> marks;
  for (size_t place = 0; place < face.size(); ++place) {
    const ArrayRef<Cell> around = rotation[indexOf(face[place])];
    size_t turn =
        llvm::find(around, face[(place + face.size() - 1) % face.size()]) - around.begin();
    while (indexOf(around[++turn % around.size()]) >= numCells)
      marks.push_back({place, indexOf(around[turn % around.size()]) - numCells});
  }
  return marks;
}

/// The marks of a region come one after another. Each arc runs between the last of one and the
/// first of the next, or the other way round.
static void cutRim(std::vector<Cell> rim, SmallVector<RimMark> marks, Disc &disc) {
  auto startsRim = [&](const RimMark &mark) { return mark.region == 0; };
  const auto *first = std::find_if(llvm::find_if_not(marks, startsRim), marks.end(), startsRim);
  for (size_t count = first - marks.begin(); count > 0; --count) {
    marks.push_back({marks.front().place + rim.size(), marks.front().region});
    marks.erase(marks.begin());
  }
  SmallVector<size_t> ends;
  for (size_t index = 0; index < marks.size(); ++index)
    if (index == 0 || marks[index].region != marks[index - 1].region)
      ends.append(2, marks[index].place);
    else
      ends.back() = marks[index].place;
  ends.push_back(ends.front() + rim.size());
  for (size_t arc = 0; arc + 1 < ends.size(); ++arc) {
    std::vector<Cell> cells;
    for (size_t place = ends[arc]; place <= ends[arc + 1]; ++place)
      cells.push_back(rim[place % rim.size()]);
    disc.arcs.add(cells);
  }
}

/// False unless the regions come in their order along the rim.
static bool drawFaces(const Rotation &rotation, Disc &disc) {
  const size_t numCells = disc.edges.numCells();
  Rotation ofCells;
  for (size_t cell = 0; cell < numCells; ++cell) {
    SmallVector<Cell> around(rotation[cell].begin(), rotation[cell].end());
    llvm::erase_if(around, [&](Cell other) { return indexOf(other) >= numCells; });
    ofCells.add(around);
  }
  disc.arcs = disc.faces = {};
  bool isInOrder = false;
  for (ArrayRef<Cell> face : facesOf(disc.edges, ofCells).value_or(Lists<Cell>())) {
    const SmallVector<RimMark> marks = marksOn(face, rotation, numCells);
    if (marks.empty())
      disc.faces.add(face);
    else
      cutRim(face.vec(), marks, disc);
    for (size_t index = 0; index < marks.size(); ++index)
      isInOrder |= marks[index].region == 0 && marks[(index + 1) % marks.size()].region == 1;
  }
  return isInOrder && disc.arcs.size() == 2 * disc.regions.size();
}

std::optional<Disc> discOf(const Goal &goal) {
  std::optional<Disc> disc = edgesAndRegionsOf(goal);
  const std::optional<Rotation> rotation = disc ? findRotation(withTerminals(*disc)) : std::nullopt;
  if (!rotation)
    return std::nullopt;
  if (drawFaces(*rotation, *disc))
    return disc;
  Rotation mirrored;
  for (ArrayRef<Cell> around : *rotation)
    mirrored.add(std::vector<Cell>(around.rbegin(), around.rend()));
  return drawFaces(mirrored, *disc) ? disc : std::nullopt;
}

Lists<Cell> Disc::whiteCliques() const {
  Lists<Cell> cliques = faces;
  for (size_t index = 0; index < arcs.size(); ++index) {
    const ArrayRef<Cell> arc = arcs[index];
    for (size_t start = 0, end = 1; end < arc.size(); ++end) {
      if (end + 1 == arc.size() ||
          (index % 2 == 0 && llvm::is_contained(regions[index / 2], arc[end]))) {
        cliques.add(arc.slice(start, end + 1 - start));
        start = end;
      }
    }
  }
  return cliques;
}

void Disc::write(ProofWriter &text) const {
  std::vector<uint32_t> walks;
  for (const Lists<Cell> *lists : {&arcs, &faces})
    for (ArrayRef<Cell> walk : *lists)
      walks.push_back(text.add("cells", {}, walk));
  text.add("plane", walks);
}

Lists<Cell> Disc::whiteRegions() const {
  Lists<Cell> result;
  for (size_t side = 0; side < arcs.size(); side += 2) {
    std::vector<Cell> cells = arcs[side + 1].vec();
    if (regions.size() == 3)
      for (size_t arc : {side, (side + 5) % arcs.size()})
        llvm::append_range(cells, arcs[arc]);
    result.add(cells);
  }
  return result;
}

} // namespace gamec::searching

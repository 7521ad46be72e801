#include "Elaborate/Geometry.h"

#include <map>
#include <set>

namespace gamec::elab {
namespace {

using Points = std::vector<Tuple>;

Tuple difference(Tuple a, const Tuple &b) {
  for (size_t axis = 0; axis < a.size(); ++axis)
    a[axis] -= b[axis];
  return a;
}

/// Sorted, and moved so that the first is at the origin.
Points canonical(Points points) {
  llvm::sort(points);
  const Tuple origin = points[0];
  for (Tuple &point : points)
    point = difference(point, origin);
  return points;
}

Points pointsOfPicture(const ast::Shape &shape, size_t dimensions, StringRef where) {
  if (dimensions < 2)
    fail(where, "a drawn shape needs a board with at least two coordinates");
  Points points;
  for (size_t y = 0; y < shape.rows.size(); ++y) {
    for (size_t x = 0; x < shape.rows[y].size(); ++x) {
      const StringRef mark = shape.rows[y].substr(x, 1);
      if (mark == "X" || mark == "x" || mark == "#")
        points.emplace_back(Tuple{static_cast<int64_t>(x), static_cast<int64_t>(y)})
            .resize(dimensions);
      else if (mark != "." && mark != " ")
        fail(mark, "a picture has 'X' for a cell and '.' for a gap");
    }
  }
  if (points.empty())
    fail(shape.name, "this picture has no 'X'");
  return points;
}

ShapeGoal goalOfLinks(const ast::Shape &shape, RelationLookup relationNamed, Budget &budget) {
  ShapeGoal goal{{}, {Pattern()}};
  llvm::StringMap<uint32_t> points;
  llvm::StringMap<uint32_t> relations;
  auto number = [](auto &names, StringRef name) {
    return names.try_emplace(name, names.size()).first->second;
  };
  for (const ast::Shape::Link &link : shape.links) {
    // Enough for each round of pointsOfLinks too.
    budget.spend(uint64_t{2} * limits::shapePoints + link.from.size() + link.to.size() +
                     link.relation.size(),
                 link.relation);
    goal.patterns[0].links.push_back(
        {number(relations, link.relation), number(points, link.from), number(points, link.to)});
    if (relations.size() > goal.relations.size()) {
      const Relation &edges = goal.relations.emplace_back(relationNamed(link.relation)->edges);
      budget.spend(Budget::perTable + edges.numCells() + edges.numEdges(), link.relation);
    }
  }
  goal.patterns[0].numPoints = points.size();
  return goal;
}

/// Where the links put the points, which is what turning the shape needs.
Points pointsOfLinks(const ast::Shape &shape, const Pattern &pattern, RelationLookup relationNamed,
                     size_t dimensions, StringRef where) {
  auto cannotTurn = [&](StringRef place, const Twine &reason) {
    fail(where, "shape '" + shape.name + "' cannot be turned; write 'fixed' before it",
         {{place, reason.str()}});
  };
  std::vector<std::optional<Tuple>> places(pattern.numPoints);
  places[0] = Tuple(dimensions);
  for (uint32_t round = 0; round < pattern.numPoints; ++round) {
    for (size_t index = 0; index < pattern.links.size(); ++index) {
      const StringRef name = shape.links[index].relation;
      const std::optional<Tuple> offset = relationNamed(name)->offset;
      if (!offset)
        cannotTurn(name, "'" + name + "' is not a single step");
      std::optional<Tuple> &from = places[pattern.links[index].from];
      std::optional<Tuple> &to = places[pattern.links[index].to];
      if (from && to && difference(*to, *from) != *offset)
        cannotTurn(name, "this link contradicts the others");
      if (from && !to)
        to = difference(*from, difference(Tuple(dimensions), *offset));
      else if (to && !from)
        from = difference(*to, *offset);
    }
  }
  Points points;
  for (const std::optional<Tuple> &place : places) {
    if (!place)
      cannotTurn(shape.name, "its links do not join all of its points");
    if (llvm::is_contained(points, *place))
      fail(shape.name, "the links of shape '" + shape.name + "' put two of its points on one cell");
    points.push_back(*place);
  }
  return points;
}

/// The closure of `points` under the turns of the grid, and its reflection if allowed.
std::set<Points> orientations(const Points &points, ShapeValue::Freedom freedom, Board &board,
                              StringRef where, Budget &budget) {
  const bool isHex = board.isHex(where);
  std::set<Points> found{canonical(points)};
  std::vector<Points> pending(found.begin(), found.end());
  while (freedom != ShapeValue::Freedom::Fixed && !pending.empty()) {
    const Points current = std::move(pending.back());
    pending.pop_back();
    // Axis 0 stands for the reflection, and each other axis for a turn towards it.
    const size_t numAxes = isHex ? 2 : board.dimensions();
    for (size_t axis = freedom == ShapeValue::Freedom::Any ? 0 : 1; axis < numAxes; ++axis) {
      budget.spend(16 * points.size() * board.dimensions(), where);
      Points turned = current;
      for (Tuple &p : turned) {
        if (axis == 0)
          p[0] = isHex ? -p[0] - p[1] : -p[0];
        else
          p[0] = -std::exchange(p[axis], isHex ? p[0] + p[axis] : p[0]);
      }
      if (const auto [entry, isNew] = found.insert(canonical(turned)); isNew)
        pending.push_back(*entry);
    }
  }
  return found;
}

int64_t gridDistance(const Tuple &a, const Tuple &b) {
  int64_t distance = 0;
  for (int64_t change : difference(a, b))
    distance += std::abs(change);
  return distance;
}

/// Links the points in a tree of the shortest steps, so that few relations serve all orientations.
Pattern patternOfPoints(const Points &points, function_ref<uint32_t(const Tuple &)> relationFor) {
  Pattern pattern{static_cast<uint32_t>(points.size()), {}};
  std::vector<bool> isLinked(points.size());
  isLinked[0] = true;
  while (pattern.links.size() + 1 < points.size()) {
    std::tuple<int64_t, uint32_t, uint32_t> best{INT64_MAX, 0, 0};
    for (uint32_t from = 0; from < points.size(); ++from)
      for (uint32_t to = from + 1; to < points.size(); ++to)
        if (isLinked[from] != isLinked[to])
          best = std::min(best, {gridDistance(points[from], points[to]), from, to});
    const auto [distance, from, to] = best;
    isLinked[from] = isLinked[to] = true;
    pattern.links.push_back({relationFor(difference(points[to], points[from])), from, to});
  }
  return pattern;
}

} // namespace

ShapeGoal placeShape(ShapeValue value, RelationLookup relationNamed, Board &board, StringRef where,
                     Budget &budget) {
  const ast::Shape &shape = *value.shape;
  auto checkSize = [&](size_t numPoints) {
    if (numPoints > limits::shapePoints)
      fail(shape.name,
           "more than the limit of " + Twine(limits::shapePoints) + " points in a shape");
  };
  Points points;
  if (shape.links.empty()) {
    for (StringRef row : shape.rows)
      budget.spend(1 + row.size(), where);
    points = pointsOfPicture(shape, board.dimensions(), where);
    checkSize(points.size());
  } else {
    ShapeGoal goal = goalOfLinks(shape, relationNamed, budget);
    checkSize(goal.patterns[0].numPoints);
    if (value.freedom == ShapeValue::Freedom::Fixed)
      return goal;
    points = pointsOfLinks(shape, goal.patterns[0], relationNamed, board.dimensions(), where);
  }

  ShapeGoal goal;
  std::map<Tuple, uint32_t> relationOfStep;
  auto relationFor = [&](const Tuple &offset) {
    const auto [entry, isNew] = relationOfStep.try_emplace(offset, goal.relations.size());
    if (isNew)
      goal.relations.push_back(board.step(offset, where, budget));
    return entry->second;
  };
  for (const Points &orientation : orientations(points, value.freedom, board, where, budget)) {
    budget.spend(Budget::perTable + points.size() * points.size() * points.size(), where);
    goal.patterns.push_back(patternOfPoints(orientation, relationFor));
  }
  return goal;
}

ShapeGoal makeLine(uint32_t length, std::vector<Relation> directions) {
  ShapeGoal goal{std::move(directions), {}};
  for (uint32_t relation = 0; relation < goal.relations.size(); ++relation) {
    goal.patterns.push_back({length, {}});
    for (uint32_t point = 1; point < length; ++point)
      goal.patterns.back().links.push_back({relation, point - 1, point});
  }
  return goal;
}

std::vector<Relation> allDirections(Board &board, StringRef where, Budget &budget) {
  if (board.dimensions() == 0)
    fail(where, "this board has no coordinates, so a line needs 'via' and its directions");
  std::vector<Relation> directions;
  // Counts in base 3 through the steps that come after no step at all; the rest are their
  // opposites.
  for (Tuple offset(board.dimensions());;) {
    auto digit = offset.rbegin();
    for (; digit != offset.rend() && *digit == 1; ++digit)
      *digit = -1;
    if (digit == offset.rend())
      return directions;
    ++*digit;
    if (!board.isHex(where) || std::abs(offset[0] + offset[1]) <= 1)
      directions.push_back(board.step(offset, where, budget));
  }
}

} // namespace gamec::elab

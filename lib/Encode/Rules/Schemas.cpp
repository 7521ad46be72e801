#include "Encode/Rules/Schemas.h"

#include "Game/Rulebook/Conditions.h"

#include <map>
#include <set>

namespace gamec::ruleplay {

IdVector<Cell, Place> placesOf(const Game &game) {
  IdVector<Cell, Place> places;
  uint64_t volume = 1;
  if (game.layout) {
    places.resize(game.numCells());
    for (size_t axis = 0; axis < numAxes; ++axis) {
      int32_t last = 0;
      for (Cell cell : places.ids())
        last = std::max(last, places[cell][axis] = game.layout->places[cell][axis]);
      volume *= last + 1;
    }
  }
  constexpr uint64_t mostRoom = 1U << 24;
  if (volume <= mostRoom && std::set<Place>(places.begin(), places.end()).size() == game.numCells())
    return places;
  places.clear();
  for (Cell cell : game.cells.ids())
    places.push_back({static_cast<int32_t>(indexOf(cell)), 0, 0});
  return places;
}

/// The cell that a piece leaves, or else the first that the action changes or tests.
static Place anchorOf(const rulebook::Action &action, const IdVector<Cell, Place> &places) {
  for (rulebook::Change change : action.effect)
    if (change.content == rulebook::Content::Free)
      return places[change.cell];
  if (!action.effect.empty())
    return places[action.effect[0].cell];
  return action.condition.empty() ? Place() : places[action.condition[0].cell];
}

std::vector<Schema> findSchemas(ArrayRef<rulebook::Action> actions, Player viewer,
                                const IdVector<Cell, Place> &places) {
  std::vector<Schema> schemas;
  std::map<Schema::Form, size_t> known;
  for (const rulebook::Action &action : actions) {
    const Place anchor = anchorOf(action, places);
    auto offsetOf = [&](Cell cell) {
      Place offset = places[cell];
      for (size_t axis = 0; axis < numAxes; ++axis)
        offset[axis] -= anchor[axis];
      return offset;
    };
    Schema::Form form;
    for (rulebook::Test test : action.condition)
      form.tests.emplace_back(offsetOf(test.cell), rulebook::seenBy(viewer, test.allowed));
    for (rulebook::Change change : action.effect)
      form.changes.emplace_back(offsetOf(change.cell), rulebook::seenBy(viewer, change.content));
    const auto [entry, isNew] = known.try_emplace(form, schemas.size());
    if (isNew)
      schemas.push_back({std::move(form), {}, {}});
    schemas[entry->second].anchors.push_back(anchor);
    schemas[entry->second].actions.push_back(&action - actions.data());
  }
  return schemas;
}

} // namespace gamec::ruleplay

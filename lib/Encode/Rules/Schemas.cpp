#include "Encode/Rules/Schemas.h"

#include <map>
#include <set>

namespace gamec::ruleplay {

IdVector<Cell, Place> placesOf(const Question &question) {
  IdVector<Cell, Place> places;
  uint64_t volume = 1;
  if (question.layout) {
    places.resize(question.numCells());
    for (size_t axis = 0; axis < numAxes; ++axis) {
      int32_t last = 0;
      for (Cell cell : places.ids())
        last = std::max(last, places[cell][axis] = question.layout->places[cell][axis]);
      volume *= last + 1;
    }
  }
  constexpr uint64_t mostRoom = 1U << 24;
  if (volume <= mostRoom &&
      std::set<Place>(places.begin(), places.end()).size() == question.numCells())
    return places;
  places.clear();
  for (Cell cell : question.rules->cells())
    places.push_back({static_cast<int32_t>(indexOf(cell)), 0, 0});
  return places;
}

/// The cell that a piece leaves, or else the first that the action changes or tests.
static Place anchorOf(const Action &action, const IdVector<Cell, Place> &places) {
  for (Assignment assignment : action.effect)
    if (assignment.value == noStone)
      return places[cellOf(assignment.variable)];
  if (!action.effect.empty())
    return places[cellOf(action.effect[0].variable)];
  const Tests &tests = action.condition.tests;
  return tests.empty() ? Place() : places[cellOf(tests[0].variable)];
}

std::vector<Schema> findSchemas(ArrayRef<Action> actions, const IdVector<Cell, Place> &places) {
  std::vector<Schema> schemas;
  std::map<Schema::Form, size_t> known;
  std::map<std::pair<Schema::Form, Place>, size_t> numGuarded;
  for (const Action &action : actions) {
    const Place anchor = anchorOf(action, places);
    auto offsetOf = [&](Variable variable) {
      Place offset = places[cellOf(variable)];
      for (size_t axis = 0; axis < numAxes; ++axis)
        offset[axis] -= anchor[axis];
      return offset;
    };
    Schema::Form form;
    for (const Test &test : action.condition.tests)
      form.tests.emplace_back(offsetOf(test.variable), test.allowed);
    for (Assignment assignment : action.effect)
      form.changes.emplace_back(offsetOf(assignment.variable), assignment.value);
    if (action.condition.hasGuard())
      form.copy = ++numGuarded[{form, anchor}];
    const auto [entry, isNew] = known.try_emplace(form, schemas.size());
    if (isNew)
      schemas.push_back({std::move(form), {}, {}, {}});
    schemas[entry->second].anchors.push_back(anchor);
    schemas[entry->second].actions.push_back(&action - actions.data());
    schemas[entry->second].guards.push_back(action.condition.guard);
  }
  return schemas;
}

} // namespace gamec::ruleplay

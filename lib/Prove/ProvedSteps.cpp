#include "Prove/ProvedSteps.h"

#include "Search/Driver/Engine.h"

namespace gamec::searching {

ProvedSteps::ProvedSteps(const PositionalGame &game, ProofWriter &text, size_t bytes)
    : game(game), text(text), table(bytes) {}

void ProvedSteps::useSymmetriesOf(const SetGame &sets) {
  for (const Symmetry &symmetry : sets.symmetries) {
    Permutation image(game.numCells());
    for (Cell cell : game.cells.ids())
      image[cell] = cell;
    for (size_t number = 0; number < symmetry.size(); ++number)
      image[sets.cells[number]] = sets.cells[symmetry[number]];
    symmetries.push_back(std::move(image));
  }
}

Key ProvedSteps::keyOfImage(ArrayRef<Cell> line, const Permutation *image) const {
  Key key;
  key.add(line.size(), 2);
  for (size_t time = 0; time < line.size(); ++time)
    if (const Cell move = line[time]; move != pass)
      key.add(indexOf(image ? (*image)[move] : move), static_cast<uint64_t>(game.schedule[time]));
  return key;
}

uint64_t ProvedSteps::hashOfOrbit(ArrayRef<Cell> line) const {
  uint64_t least = keyOfLine(line).low;
  for (const Permutation &image : symmetries)
    least = std::min(least, keyOfImage(line, &image).low);
  return least;
}

Key ProvedSteps::keyOfSet(ArrayRef<Cell> set) {
  Key cells;
  for (Cell cell : set)
    cells.add(indexOf(cell), 3);
  Key key;
  key.add(Bits<2>{{cells.low, cells.high}}, 4);
  return key;
}

Key ProvedSteps::keyOfLiveSets(const Lists<Cell> &minimal, size_t moves, size_t time) {
  Key key;
  key.add(time, 5);
  for (ArrayRef<Cell> set : minimal)
    if (set.size() <= moves)
      key += keyOfSet(set);
  return key;
}

std::optional<WrittenStep> ProvedSteps::find(const Key &lineKey) const {
  const Entry *entry = table.find(lineKey);
  return entry ? std::optional(entry->step) : std::nullopt;
}

uint32_t ProvedSteps::writeSymmetry(const Permutation &image) {
  CellList pairs;
  for (Cell cell : game.cells.ids())
    if (image[cell] != cell)
      pairs.insert(pairs.end(), {cell, image[cell]});
  return text.add("symmetry", {}, pairs);
}

std::optional<WrittenStep> ProvedSteps::findImage(ArrayRef<Cell> line) {
  if (line.size() > tuning::mostMovesToTurn)
    return std::nullopt;
  for (const Permutation &image : symmetries) {
    std::optional<WrittenStep> step = find(keyOfImage(line, &image));
    if (!step)
      continue;
    step->number = text.add("image", {writeSymmetry(image), step->number});
    step->zone.forEachPart([&](CellBits &cells) {
      const CellBits there = cells;
      for (Cell cell : game.cells.ids())
        cells[indexOf(cell)] = there.test(indexOf(image[cell]));
    });
    return step;
  }
  return std::nullopt;
}

std::optional<WrittenStep> ProvedSteps::findByLiveSets(const Key &setsKey, const Key &lineKey,
                                                       const Lists<Cell> &sets, size_t moves,
                                                       const CellBits &free) const {
  const Entry *entry = table.find(setsKey);
  if (!entry)
    return std::nullopt;
  WrittenStep step = entry->step;
  if (!(entry->lineKey == lineKey)) {
    step.zone.forEachPart([&](CellBits &cells) { cells &= free; });
    step.zone.placeBeyond(sets, moves);
  }
  return step;
}

void ProvedSteps::add(const WrittenStep &step, const Key &lineKey,
                      const std::optional<Key> &setsKey, uint64_t work) {
  store({lineKey, {step, lineKey}, work});
  // The sets do not tell whether the prover still has the cells for a goal of his own.
  if (setsKey && step.zone.goalCells.none())
    store({*setsKey, {step, lineKey}, work});
}

void ProvedSteps::store(Update update) {
  table.store(update.key, update.entry, update.work);
  if (!others.empty())
    unsent.push_back(std::move(update));
}

void ProvedSteps::connect(ProvedSteps &other) {
  others.push_back(&other);
  other.others.push_back(this);
}

void ProvedSteps::exchange() {
  for (ProvedSteps *other : others)
    llvm::append_range(other->unread, unsent);
  unsent.clear();
  for (const Update &update : std::exchange(unread, {}))
    table.store(update.key, update.entry, update.work);
}

} // namespace gamec::searching

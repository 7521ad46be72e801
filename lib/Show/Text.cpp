#include "Show/Text.h"

#include "Show/GoalText.h"

namespace gamec {

static void writeCells(const Scene &scene, raw_ostream &out) {
  out << "cells:";
  size_t used = 6;
  for (Cell cell : scene.game.cells.ids()) {
    const std::string entry = scene.marked(cell);
    if (used + entry.size() >= textColumns) {
      out << "\n      ";
      used = 6;
    }
    out << ' ' << entry;
    used += entry.size() + 1;
  }
  out << '\n';
}

static void writeGoals(const Scene &scene, ArrayRef<GoalLine> goals, raw_ostream &out) {
  for (const GoalLine &goal : goals) {
    const size_t width = textColumns - std::min<size_t>(goal.indent, 16);
    for (const std::string &line : goal.figures.empty()
                                       ? wrapWords(goal.words, goal.mayWrap ? width : SIZE_MAX, 4)
                                       : figuresAsText(goal.figures, scene.layout->grid, width))
      out << StringRef(std::string(goal.indent, ' ') + line).rtrim() << '\n';
  }
}

void drawText(const Game &game, const Marks &marks, raw_ostream &out) {
  const Scene scene(game, marks);
  const bool isList = !game.graph && (!scene.layout || scene.isRow);
  if (game.graph)
    writeGraph(scene, out);
  else if (isList)
    writeCells(scene, out);
  else
    writeBoard(scene, out);

  std::vector<GoalLine> goals;
  if (isList || !scene.isHex)
    goals = game.graph || scene.layout || game.rules ? stateGoals(scene) : listGoals(scene);
  writeGoals(scene, goals, out);
  if (isList || !goals.empty())
    out << '\n';

  llvm::interleave(
      scene.key(), out,
      [&](const auto &entry) { out << symbolOf(entry.first) << ' ' << entry.second; }, "   ");
  if (scene.changedStones.count() != 0)
    out << "   x o " << changedStonesNote;
  out << '\n';
  for (const std::string &line : marks.caption)
    out << line << '\n';
}

} // namespace gamec

#include "Show/Text.h"

#include "Show/GoalText.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

static void writeCells(const Scene &scene, raw_ostream &out) {
  out << "cells:";
  size_t used = 6;
  for (Cell cell : scene.board.cells.ids()) {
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

static void writeText(const Scene &scene, ArrayRef<std::string> caption, raw_ostream &out) {
  const Question &question = scene.question;
  const bool isList = !question.graph && (!scene.layout || scene.isRow);
  if (question.graph)
    writeGraph(scene, out);
  else if (isList)
    writeCells(scene, out);
  else
    writeBoard(scene, out);

  std::vector<GoalLine> goals;
  if (isList || !scene.isHex)
    goals = question.graph || scene.layout || !question.isPositional() ? stateGoals(scene)
                                                                       : listGoals(scene);
  writeGoals(scene, goals, out);
  if (isList || !goals.empty())
    out << '\n';

  llvm::interleave(
      scene.key(), out,
      [&](const auto &entry) { out << scene.symbolOf(entry.first) << ' ' << entry.second; }, "   ");
  if (scene.changedStones.count() != 0)
    out << "   x o " << changedStonesNote;
  out << '\n';
  for (const std::string &line : caption)
    out << line << '\n';
}

void drawText(const Question &question, const Annotations &marks, raw_ostream &out) {
  writeText(Scene(question, marks), marks.caption, out);
}

std::string textForTerminal(const Question &question, ArrayRef<std::string> caption,
                            bool usesColor) {
  Scene scene(question, {});
  // While the text is laid out, the stones are two bytes that no name in UTF-8 has.
  if (usesColor)
    scene.symbols = "\xfe\xff.-*";
  std::string text;
  llvm::raw_string_ostream out(text);
  writeText(scene, caption, out);
  if (!usesColor)
    return out.str();
  text = llvm::join(llvm::split(out.str(), '\xfe'), "\033[1;31mX\033[0m");
  return llvm::join(llvm::split(text, '\xff'), "\033[1;36mO\033[0m");
}

} // namespace gamec

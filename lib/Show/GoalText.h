// The goals of a game, said for people.
#pragma once

#include "Show/Figures.h"
#include "Show/Scene.h"

namespace gamec {

/// Words or figures.
struct GoalLine {
  size_t indent = 0;
  std::string words;
  /// A full list of cells stays on one line, where a script can find it.
  bool mayWrap = true;
  std::vector<Figure> figures = {};
};

/// Each goal in its author's words, or else briefly, to go with a picture that shows the board.
std::vector<GoalLine> stateGoals(const Scene &scene);

/// Each goal with its sets and edges, where nothing else shows them; then its author's words.
std::vector<GoalLine> listGoals(const Scene &scene);

/// Breaks `words` at spaces into lines of about `width` characters. All but the first start with
/// `hang` spaces.
std::vector<std::string> wrapWords(StringRef words, size_t width, size_t hang);

} // namespace gamec

// The parts of a picture in text. Each ends with an empty line.
#pragma once

#include "Show/Scene.h"

namespace gamec {

constexpr size_t textColumns = 79;

/// With at least one space.
inline std::string padded(std::string text, size_t width) {
  return text.append(std::max(width, displayWidth(text) + 1) - displayWidth(text), ' ');
}

void writeBoard(const Scene &scene, raw_ostream &out);
void writeGraph(const Scene &scene, raw_ostream &out);

/// Draws as drawText does, perhaps with a terminal's colours on the stones.
std::string textForTerminal(const Question &question, ArrayRef<std::string> caption,
                            bool usesColor);

} // namespace gamec

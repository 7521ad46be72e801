#include "Show/Scene.h"

namespace gamec {
namespace {

char symbolOf(Look look) { return "XO.-*"[static_cast<size_t>(look)]; }

class TextPainter {
public:
  TextPainter(const Scene &scene, raw_ostream &out)
      : scene(scene), game(scene.game), out(out), hasAxes(!scene.layerSuffixes.empty()) {}

  /// Layers stand side by side for as long as they fit a terminal.
  void board() {
    const uint32_t columns = scene.extent[0];
    const uint32_t rows = scene.extent[1];
    const uint32_t layers = scene.extent[2];
    pitch = nameOfColumn(columns - 1).size() + 1;
    if (!hasAxes)
      for (const CellInfo &cell : game.cells)
        pitch = std::max(pitch, std::min(displayWidth(cell.name), widestName) + 4);
    const bool isHex = scene.layout->grid == Layout::Grid::Hex;
    pitch += isHex ? pitch % 2 : 0;
    slant = isHex ? pitch / 2 : 0;
    margin = hasAxes ? std::to_string(rows).size() + 1 : 0;

    const size_t width = margin + columns * pitch + (rows - 1) * slant + 3;
    const uint32_t abreast = std::max<size_t>(1, 80 / width);
    for (uint32_t first = 0; first < layers; first += abreast) {
      auto band = [&](function_ref<std::string(uint32_t)> piece) {
        std::string line;
        for (uint32_t layer = first; layer < std::min(layers, first + abreast); ++layer)
          line += padded(piece(layer), width);
        out << StringRef(line).rtrim() << '\n';
      };
      if (layers > 1)
        band([&](uint32_t layer) { return std::string(margin, ' ') + scene.layerTitle(layer); });
      if (hasAxes)
        band([&](uint32_t) { return columnLabels(); });
      for (uint32_t row = 0; row < rows; ++row)
        band([&](uint32_t layer) { return rowText(row, layer); });
      out << '\n';
    }
  }

  void lists() {
    out << "cells:";
    size_t used = 6;
    for (Cell cell : game.cells.ids()) {
      const std::string entry = named(cell);
      if (used + entry.size() > 78) {
        out << "\n      ";
        used = 6;
      }
      out << ' ' << entry;
      used += entry.size() + 1;
    }
    out << '\n';
    for (Player player : {Player::Black, Player::White}) {
      for (const GoalTerm &term : game.goalOf(player)) {
        out << nameOf(scene.colorOf(player)) << " needs ";
        std::visit([&](const auto &kind) { describe(kind); }, term);
      }
    }
    out << '\n';
  }

private:
  static constexpr size_t widestName = 20;

  static std::string padded(std::string text, size_t width) {
    return text.append(std::max(width, displayWidth(text) + 1) - displayWidth(text), ' ');
  }

  std::string named(Cell cell) const {
    const Look look = scene.looks[cell];
    return look == Look::Free ? game.cells[cell].name
                              : game.cells[cell].name + "[" + symbolOf(look) + "]";
  }

  std::string columnLabels() const {
    std::string line(margin - std::min(margin, slant), ' ');
    for (uint32_t column = 0; column < scene.extent[0]; ++column)
      line += padded(nameOfColumn(column), pitch);
    return line;
  }

  std::string rowText(uint32_t row, uint32_t layer) const {
    std::string line(row * slant, ' ');
    if (hasAxes) {
      const std::string label = std::to_string(row + 1);
      line += std::string(margin - 1 - label.size(), ' ') + label + ' ';
    }
    for (uint32_t column = 0; column < scene.extent[0]; ++column) {
      const std::optional<Cell> cell = scene.cellAt({column, row, layer});
      if (!cell)
        line.append(pitch, ' ');
      else
        line +=
            padded(hasAxes ? std::string(1, symbolOf(scene.looks[*cell])) : named(*cell), pitch);
    }
    return line;
  }

  void list(const Twine &lead, ArrayRef<Cell> cells) {
    out << lead;
    for (Cell cell : cells)
      out << ' ' << named(cell);
    out << '\n';
  }

  void describe(const Relation &relation) {
    for (Cell cell : relation.cells())
      if (!relation[cell].empty())
        list("  " + named(cell) + " ->", relation[cell]);
  }

  void describe(const Network &network) {
    list("  start ->", network.sources);
    describe(network.edges);
    list("  end <-", network.targets);
  }

  void describe(const PathGoal &term) {
    out << "a path from start to end:\n";
    describe(term.network);
  }

  void describe(const CutGoal &term) {
    out << "a cut between start and end:\n";
    describe(term.network);
  }

  void describe(const SetsGoal &term) {
    constexpr size_t mostSets = 40;
    out << "one of these sets:\n";
    for (size_t index = 0; index < std::min(term.sets.size(), mostSets); ++index)
      list(term.sets[index].empty() ? "  (the empty set)" : " ", term.sets[index]);
    if (term.sets.size() > mostSets)
      out << "  and " << term.sets.size() - mostSets << " more\n";
  }

  void describe(const ShapeGoal &term) {
    out << "one of these shapes:\n";
    for (const Pattern &pattern : term.patterns) {
      out << "  " << pattern.numPoints << " cells:";
      for (const Pattern::Link &link : pattern.links)
        out << " r" << link.relation << "(p" << link.from << ",p" << link.to << ')';
      out << '\n';
    }
    for (size_t index = 0; index < term.relations.size(); ++index) {
      out << "where r" << index << " is\n";
      describe(term.relations[index]);
    }
  }

  const Scene &scene;
  const Game &game;
  raw_ostream &out;
  const bool hasAxes;
  /// In characters: from cell to cell, from row to row, and for the rows' labels.
  size_t pitch = 0;
  size_t slant = 0;
  size_t margin = 0;
};

} // namespace

void drawText(const Game &game, const Marks &marks, raw_ostream &out) {
  const Scene scene(game, marks);
  TextPainter painter(scene, out);
  if (scene.layout)
    painter.board();
  else
    painter.lists();
  llvm::interleave(
      scene.key(), out,
      [&](const auto &entry) { out << symbolOf(entry.first) << ' ' << entry.second; }, "   ");
  out << '\n';
  for (const std::string &line : marks.caption)
    out << line << '\n';
}

} // namespace gamec

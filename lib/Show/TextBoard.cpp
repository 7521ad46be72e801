#include "Show/Text.h"

namespace gamec {
namespace {

class GridWriter {
public:
  GridWriter(const Scene &scene, raw_ostream &out)
      : scene(scene), question(scene.question), out(out), hasAxes(scene.hasAxes()) {}

  /// Layers stand side by side for as long as they fit a terminal.
  void draw() {
    const uint32_t columns = scene.extent[0];
    const uint32_t rows = scene.extent[1];
    const uint32_t layers = scene.extent[2];
    pitch = hasAxes ? scene.columnNames.back().size() + 1 : nameOfColumn(columns - 1).size() + 1;
    if (!hasAxes)
      for (const CellInfo &cell : scene.board.cells)
        pitch = std::max(pitch, std::min(displayWidth(cell.name), widestName) + 4);
    const bool isHex = scene.layout->grid == Layout::Grid::Hex;
    pitch += isHex ? pitch % 2 : 0;
    slant = isHex ? pitch / 2 : 0;
    margin = hasAxes ? std::to_string(rows).size() + 1 : 0;

    size_t width = margin + columns * pitch + (rows - 1) * slant + 3;
    if (scene.layersAbreast)
      width = std::max(width, margin + scene.layerTitles.back().size() + 2);
    const uint32_t abreast = std::clamp<size_t>(80 / width, 1, scene.layersAbreast.value_or(80));
    for (uint32_t first = 0; first < layers; first += abreast) {
      auto band = [&](function_ref<std::string(uint32_t)> piece) {
        std::string line;
        for (uint32_t layer = first; layer < std::min(layers, first + abreast); ++layer)
          line += padded(piece(layer), width);
        out << StringRef(line).rtrim() << '\n';
      };
      if (layers > 1 || scene.layersAbreast)
        band([&](uint32_t layer) { return std::string(margin, ' ') + scene.layerTitles[layer]; });
      if (hasAxes)
        band([&](uint32_t) { return columnLabels(); });
      for (uint32_t row = 0; row < rows; ++row)
        band([&](uint32_t layer) { return rowText(row, layer); });
      out << '\n';
    }
    if (scene.layersAbreast)
      out << foldedAxesNote << '\n';
  }

private:
  static constexpr size_t widestName = 20;

  std::string columnLabels() const {
    std::string line(margin - std::min(margin, slant), ' ');
    for (uint32_t column = 0; column < scene.extent[0]; ++column)
      line += padded(scene.columnNames[column], pitch);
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
            padded(hasAxes ? std::string(1, scene.symbolAt(*cell)) : scene.marked(*cell), pitch);
    }
    return line;
  }

  const Scene &scene;
  const Question &question;
  raw_ostream &out;
  const bool hasAxes;
  /// In characters: from cell to cell, from row to row, and for the rows' labels.
  size_t pitch = 0;
  size_t slant = 0;
  size_t margin = 0;
};

/// Cells side by side whose names count up, as a2 b2 c2 do.
struct Run {
  /// In characters.
  size_t indent = 0;
  CellList cells;
};

/// A run for each row of a board of hexagons, or none if some row is not one.
std::vector<Run> runsOf(const Scene &scene) {
  std::vector<Run> runs(scene.extent[1]);
  for (uint32_t row = 0; row < scene.extent[1]; ++row) {
    Run &run = runs[row];
    std::pair<uint32_t, uint32_t> first;
    for (uint32_t column = 0; column < scene.extent[0]; ++column) {
      const std::optional<Cell> cell = scene.cellAt({column, row, 0});
      if (!cell)
        continue;
      const auto name = parseGridName(scene.board.cells[*cell].name);
      if (!name)
        return {};
      if (run.cells.empty()) {
        run.indent = 2 * column + row;
        first = *name;
      }
      if (name->second != first.second || name->first != first.first + run.cells.size() ||
          2 * column + row != run.indent + 2 * run.cells.size())
        return {};
      run.cells.push_back(*cell);
    }
    if (run.cells.empty())
      return {};
  }
  return runs;
}

/// Each row stands between the names of its first and last cell.
void writeRuns(const Scene &scene, ArrayRef<Run> runs, raw_ostream &out) {
  auto nameOfCell = [&](Cell cell) -> StringRef { return scene.board.cells[cell].name; };
  auto startOf = [&](const Run &run) {
    return static_cast<int>(run.indent) - static_cast<int>(nameOfCell(run.cells.front()).size());
  };
  int leftmost = startOf(runs.front());
  for (const Run &run : runs)
    leftmost = std::min(leftmost, startOf(run));
  for (const Run &run : runs) {
    out.indent(startOf(run) - leftmost) << nameOfCell(run.cells.front()) << ' ';
    for (Cell cell : run.cells)
      out << ' ' << scene.symbolAt(cell);
    out << "  " << nameOfCell(run.cells.back()) << '\n';
  }
  out << '\n';
}

} // namespace

void writeBoard(const Scene &scene, raw_ostream &out) {
  if (scene.layout->grid == Layout::Grid::Hex && scene.hasGaps() && !scene.hasAxes() &&
      scene.extent[2] == 1)
    if (const std::vector<Run> runs = runsOf(scene); !runs.empty())
      return writeRuns(scene, runs, out);
  GridWriter(scene, out).draw();
}

} // namespace gamec

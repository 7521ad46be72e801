#include "Show/Canvas.h"
#include "Show/Scene.h"

#include "llvm/Support/MathExtras.h"

#include <cmath>

namespace gamec {
namespace {

constexpr StringRef ink = "#222";
constexpr StringRef wood = "#ecc987";
constexpr StringRef faded = "#e6e6e6";
constexpr StringRef gridLine = "#8a7b5c";
constexpr StringRef winGreen = "#17803d";
constexpr double cellPitch = 40;
constexpr double stoneRadius = 15;
constexpr double labelSize = 13;

Paint stonePaint(Player color) { return {color == Player::Black ? ink : "#fff", ink, 1.2}; }
Paint groundPaint(Look look) { return {look == Look::Pruned ? faded : wood, gridLine}; }

class SvgPainter {
public:
  explicit SvgPainter(const Scene &scene)
      : scene(scene), game(scene.game),
        isHex(scene.layout && scene.layout->grid == Layout::Grid::Hex) {}

  void board() {
    const auto [columns, rows, layers] = scene.extent;
    const uint32_t abreast = layers <= 4 ? layers : std::ceil(std::sqrt(layers));
    const Point2D far = centerOf(columns - 1, rows - 1);
    for (uint32_t layer = 0; layer < layers; ++layer) {
      const uint32_t band = layer / abreast;
      origin = {(layer % abreast) * (far.x + 2.2 * cellPitch), band * (far.y + 2.8 * cellPitch)};
      drawLayer(layer);
    }
  }

  void graph(std::vector<std::string> &caption) {
    const GoalGraph graph(game);
    std::vector<Point2D> points = graph.arrange();
    for (Point2D &point : points)
      point = {point.x * 76, point.y * 76};
    for (const GoalGraph::Edge &edge : graph.edges)
      drawEdge(points[edge.from], points[edge.to], edge);
    for (size_t index = 0; index < graph.extras.size(); ++index)
      drawExtra(points[graph.numCells + index], graph.extras[index]);
    for (Cell cell : game.cells.ids()) {
      canvas.circle(points[indexOf(cell)], stoneRadius + 3, groundPaint(scene.looks[cell]));
      drawContent(points[indexOf(cell)], scene.looks[cell], game.cells[cell].name);
    }

    for (Player player : {Player::White, Player::Black}) {
      for (const GoalTerm &term : game.goalOf(player)) {
        constexpr std::array<StringRef, std::variant_size_v<GoalTerm>> ways = {
            "all the cells around one dot", "a path from start to end",
            "a cut between start and end", "a shape along the edges"};
        const std::string line =
            (nameOf(scene.colorOf(player)) + " needs " + ways[term.index()]).str();
        if (!llvm::is_contained(caption, line))
          caption.insert(caption.begin(), line);
      }
    }
    if (graph.isPartial)
      caption.emplace_back("some sets or edges are left out: there are too many to draw");
  }

  void legend(ArrayRef<std::string> caption) {
    const double left = canvas.topLeft().x;
    const double right = std::max(canvas.bottomRight().x, left + 360);
    Point2D at{left, canvas.bottomRight().y + 24};
    for (const auto &[look, meaning] : scene.key()) {
      const double width = 32 + Canvas::textWidth(meaning, labelSize);
      if (at.x + width > right + 16)
        at = {left, at.y + 22};
      canvas.circle({at.x + 7, at.y}, 7, markPaint(look));
      canvas.text({at.x + 20, at.y}, meaning, labelSize, ink, Canvas::Anchor::Start);
      at.x += width;
    }
    for (const std::string &line : caption)
      canvas.text({left, at.y += 22}, line, labelSize, ink, Canvas::Anchor::Start);
  }

  Canvas canvas;

private:
  static Paint markPaint(Look look) {
    if (look == Look::Black || look == Look::White)
      return stonePaint(look == Look::Black ? Player::Black : Player::White);
    return look == Look::Winning ? Paint{winGreen} : groundPaint(look);
  }

  Point2D centerOf(double column, double row) const {
    return {origin.x + cellPitch * (isHex ? column + row / 2 : column),
            origin.y + cellPitch * (isHex ? row * std::sqrt(0.75) : row)};
  }

  /// Counted clockwise, from the top of a hexagon or the top right of a square.
  Point2D cornerOf(Point2D center, int corner) const {
    const double angle = llvm::numbers::pi * (isHex ? corner / 3.0 : corner / 2.0 + 0.25);
    const double radius = cellPitch / std::sqrt(isHex ? 3 : 2);
    return {center.x + radius * std::sin(angle), center.y - radius * std::cos(angle)};
  }

  void drawContent(Point2D center, Look look, StringRef name) {
    if (look != Look::Free && look != Look::Pruned)
      canvas.circle(center, look == Look::Winning && name.empty() ? 9 : stoneRadius,
                    markPaint(look));
    if (name.empty())
      return;
    const double size = std::clamp(2 * stoneRadius / Canvas::textWidth(name, 1), 6.0, 12.0);
    const bool onDark = look == Look::Black || look == Look::Winning;
    canvas.text(center, name, size, onDark ? "#fff" : look == Look::Pruned ? "#777" : ink);
  }

  /// A band in the owner's colour, half of which the cells then cover.
  void drawSide(size_t axis, bool isFar, Player color) {
    static const std::array<std::vector<int>, 4> hexCorners{
        {{5, 4, 3}, {0, 1, 2}, {5, 0, 1}, {4, 3, 2}}};
    static const std::array<std::vector<int>, 4> squareCorners{{{3, 2}, {0, 1}, {3, 0}, {2, 1}}};
    const double across = isFar ? scene.extent[axis] - 1 : 0;
    std::vector<Point2D> outline;
    for (uint32_t along = 0; along < scene.extent[1 - axis]; ++along)
      for (int corner : (isHex ? hexCorners : squareCorners)[2 * axis + (isFar ? 1 : 0)])
        outline.push_back(
            cornerOf(axis == 0 ? centerOf(across, along) : centerOf(along, across), corner));
    canvas.line(outline, ink, 13);
    canvas.line(outline, stonePaint(color).fill, 11);
  }

  void drawLayer(uint32_t layer) {
    const auto [columns, rows, layers] = scene.extent;
    const bool hasAxes = !scene.layerSuffixes.empty();
    for (size_t axis : {0, 1})
      for (bool isFar : {false, true})
        if (scene.joins[axis])
          drawSide(axis, isFar, *scene.joins[axis]);
    for (uint32_t row = 0; row < rows; ++row) {
      for (uint32_t column = 0; column < columns; ++column) {
        const std::optional<Cell> cell = scene.cellAt({column, row, layer});
        if (!cell)
          continue;
        const Point2D center = centerOf(column, row);
        SmallVector<Point2D, 6> corners;
        for (int corner = 0; corner < (isHex ? 6 : 4); ++corner)
          corners.push_back(cornerOf(center, corner));
        canvas.polygon(corners, groundPaint(scene.looks[*cell]));
        drawContent(center, scene.looks[*cell], hasAxes ? StringRef() : game.cells[*cell].name);
      }
    }
    const double offset = isHex ? -1.08 : scene.joins[0] || scene.joins[1] ? -0.95 : -0.8;
    for (uint32_t column = 0; hasAxes && column < columns; ++column)
      canvas.text(centerOf(column, offset), nameOfColumn(column), labelSize, ink);
    for (uint32_t row = 0; hasAxes && row < rows; ++row)
      canvas.text(centerOf(offset, row), std::to_string(row + 1), labelSize, ink);
    if (layers > 1)
      canvas.text(centerOf((columns - 1) / 2.0, hasAxes ? offset - 0.55 : offset),
                  scene.layerTitle(layer), labelSize, ink);
  }

  void drawEdge(Point2D from, Point2D to, const GoalGraph::Edge &edge) {
    const StringRef color = scene.colorOf(edge.owner) == Player::Black ? "#666" : "#8fb0d6";
    canvas.line({from, to}, color, 1.2);
    if (!edge.oneWay)
      return;
    const double angle = std::atan2(from.y - to.y, from.x - to.x);
    auto back = [&](double distance, double turn) {
      return Point2D{to.x + distance * std::cos(angle + turn),
                     to.y + distance * std::sin(angle + turn)};
    };
    canvas.polygon({back(18, 0), back(27, 0.14), back(27, -0.14)}, {color});
  }

  void drawExtra(Point2D at, const GoalGraph::Extra &extra) {
    const Player color = scene.colorOf(extra.owner);
    if (extra.label.empty())
      return canvas.circle(at, 4, stonePaint(color));
    canvas.polygon({{at.x - 21, at.y - 12},
                    {at.x + 21, at.y - 12},
                    {at.x + 21, at.y + 12},
                    {at.x - 21, at.y + 12}},
                   stonePaint(color));
    canvas.text(at, extra.label, 12, stonePaint(opponentOf(color)).fill);
  }

  const Scene &scene;
  const Game &game;
  const bool isHex;
  Point2D origin;
};

} // namespace

void drawSvg(const Game &game, const Marks &marks, raw_ostream &out) {
  const Scene scene(game, marks);
  SvgPainter painter(scene);
  std::vector<std::string> caption = marks.caption;
  if (scene.layout)
    painter.board();
  else
    painter.graph(caption);
  painter.legend(caption);
  painter.canvas.write(game.name, out);
}

} // namespace gamec

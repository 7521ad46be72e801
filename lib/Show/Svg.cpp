#include "Show/Svg.h"

#include "Show/GoalText.h"

namespace gamec {
namespace svg {

static void paintDiamond(Canvas &canvas, Point2D at, double radius) {
  canvas.polygon(
      {{at.x, at.y - radius}, {at.x + radius, at.y}, {at.x, at.y + radius}, {at.x - radius, at.y}},
      {winGreen});
}

static Paint markPaint(Look look) {
  if (look == Look::Black || look == Look::White)
    return stonePaint(look == Look::Black ? Player::Black : Player::White);
  return look == Look::Winning ? Paint{winGreen} : groundPaint(look);
}

void paintContent(Canvas &canvas, Point2D center, Look look, StringRef name) {
  // A disc large enough for a name would differ from a black stone only in colour.
  if (look == Look::Winning && !name.empty())
    paintDiamond(canvas, center, stoneRadius + 3);
  else if (look != Look::Free && look != Look::Pruned)
    canvas.circle(center, look == Look::Winning ? 9 : stoneRadius, markPaint(look));
  if (name.empty())
    return;
  const double size = std::clamp(2 * stoneRadius / Canvas::textWidth(name, 1), 6.0, 12.0);
  const bool onDark = look == Look::Black || look == Look::Winning;
  canvas.text(center, name, size, onDark ? "#fff" : look == Look::Pruned ? "#777" : ink);
}

void paintEdge(Canvas &canvas, ArrayRef<Point2D> route, Look look) {
  switch (look) {
  case Look::Black:
    return canvas.line(route, ink, 6);
  case Look::White:
    canvas.line(route, ink, 7);
    return canvas.line(route, "#fff", 4.6);
  case Look::Free:
    return canvas.line(route, "#b08d4a", 1.6);
  case Look::Pruned:
    return canvas.line(route, "#999", 1.6, "0.1 5");
  case Look::Winning:
    return canvas.line(route, winGreen, 3.5, "6 8");
  }
}

static Paint changedStonePaint() { return {"none", winGreen, 3}; }

void paintMoves(const Scene &scene, Canvas &canvas, function_ref<Point2D(Cell)> centerOf) {
  constexpr double headLength = 10;
  for (Cell cell : scene.changedStones.list())
    canvas.circle(centerOf(cell), stoneRadius + 1.5, changedStonePaint());
  // A name in a cell must stay readable.
  const double gap = scene.layout && namesAreOnAxes(scene) ? 0 : stoneRadius - 3;
  for (const Scene::Stroke &stroke : scene.strokes) {
    const Point2D along = (centerOf(stroke.to) - centerOf(stroke.from)).unit();
    const Point2D start = centerOf(stroke.from) + along * gap;
    const Point2D end = centerOf(stroke.to) - along * gap;
    if (!stroke.isArrow) {
      canvas.line({start, end}, winGreen, 6);
      continue;
    }
    const Point2D tip = gap == 0 ? end - along * 8 : end;
    const Point2D neck = tip - along * headLength;
    const Point2D barb = along.perpendicular() * (0.6 * headLength);
    canvas.line({start, neck}, "#fff", 6);
    canvas.polygon({tip, neck + barb, neck - barb}, {winGreen, "#fff"});
    canvas.line({start, neck}, winGreen, 4);
  }
}

Notes paint(const Scene &scene, Canvas &canvas) {
  return (scene.question.graph ? paintBoardGraph
          : scene.layout       ? paintBoard
                               : paintGoalGraph)(scene, canvas);
}

namespace {

/// Writes under the picture, line by line.
class Legend {
public:
  Legend(const Scene &scene, Canvas &canvas)
      : scene(scene), canvas(canvas), left(canvas.topLeft().x),
        right(std::clamp(canvas.bottomRight().x, left + 540, left + 760)),
        at{left, canvas.bottomRight().y + 6} {}

  void key(StringRef regions) {
    const std::optional<BoardGraph> &graph = scene.question.graph;
    const bool isOfEdges = graph && graph->cells == BoardGraph::Cells::Edges;
    auto entries = scene.key();
    if (graph)
      entries.insert(entries.begin() + 2, {Look::Free, "free"});
    at = {left, at.y + lineHeight};
    for (const auto &[look, meaning] : entries) {
      const Point2D sample = entry(meaning, isOfEdges ? 28 : 14);
      if (isOfEdges)
        paintEdge(canvas, {sample - Point2D{10, 0}, sample + Point2D{10, 0}}, look);
      else if (look == Look::Winning && !namesAreOnAxes(scene))
        paintDiamond(canvas, sample, 8);
      else
        canvas.circle(sample, 7, markPaint(look));
    }
    if (scene.changedStones.count() != 0 && !isOfEdges)
      canvas.circle(entry(changedStonesNote, 14), 6, changedStonePaint());
    if (regions.empty())
      return;
    const Point2D sample = entry(regions, 14);
    if (graph)
      return canvas.circle(sample, 6, {"none", regionColors[0], 3});
    canvas.line({sample + Point2D{-5, -3}, sample + Point2D{5, -3}}, regionColors[0], 4);
    canvas.line({sample + Point2D{-5, 3}, sample + Point2D{5, 3}}, regionColors[1], 4);
  }

  void words(StringRef text, size_t indent = 0) {
    const double letter = Canvas::textWidth("n", labelSize);
    const auto width = static_cast<size_t>((right - left) / letter);
    for (const std::string &line : wrapWords(text, width - std::min<size_t>(indent, 16), 2)) {
      const size_t spaces = indent + line.find_first_not_of(' ');
      canvas.text({left + spaces * letter, at.y += lineHeight}, StringRef(line).ltrim(), labelSize,
                  ink, Canvas::Anchor::Start);
    }
  }

  void figures(ArrayRef<Figure> figures) {
    Tiling tiling{scene.layout->grid == Layout::Grid::Hex, 11, {left + 20, at.y + lineHeight}};
    for (const Figure &figure : figures) {
      if (tiling.centerOf(figure.columns, figure.rows).x > right)
        tiling.origin = {left + 20, at.y + 24};
      for (const auto &[row, column] : figure.cells)
        canvas.polygon(tiling.outlineAround(tiling.centerOf(column, row)), {"#555", "#fff"});
      const Point2D far = tiling.centerOf(figure.columns - 1, figure.rows - 1);
      at.y = std::max(at.y, far.y);
      tiling.origin.x = far.x + 24;
    }
  }

private:
  static constexpr double lineHeight = 20;

  /// Writes `meaning`, and returns the middle of the room for its sample.
  Point2D entry(StringRef meaning, double sampleWidth) {
    const double width = sampleWidth + 18 + Canvas::textWidth(meaning, labelSize);
    if (at.x + width > right + 16)
      at = {left, at.y + lineHeight};
    canvas.text({at.x + sampleWidth + 6, at.y}, meaning, labelSize, ink, Canvas::Anchor::Start);
    return std::exchange(at, at + Point2D{width, 0}) + Point2D{sampleWidth / 2, 0};
  }

  const Scene &scene;
  Canvas &canvas;
  const double left;
  const double right;
  Point2D at;
};

} // namespace
} // namespace svg

void drawSvg(const Question &question, const Annotations &marks, raw_ostream &out) {
  const Scene scene(question, marks);
  Canvas canvas;
  const svg::Notes notes = svg::paint(scene, canvas);
  svg::Legend legend(scene, canvas);
  legend.key(notes.regions);
  for (const std::string &line : notes.lines)
    legend.words(line);
  for (const GoalLine &goal : stateGoals(scene)) {
    if (goal.figures.empty())
      legend.words(goal.words, goal.indent);
    else
      legend.figures(goal.figures);
  }
  for (const std::string &line : marks.caption)
    legend.words(line);
  canvas.write(question.name, out);
}

} // namespace gamec

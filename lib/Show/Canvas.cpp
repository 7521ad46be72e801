#include "Show/Canvas.h"

#include "Show/Scene.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Format.h"
#include "llvm/Support/JSON.h"

#include <cmath>

namespace gamec {

static auto svgNumber(double value) {
  return llvm::format("%.10g", std::round(value * 10) / 10 + 0.0);
}

void writeXmlText(StringRef words, raw_ostream &out) {
  std::string text = llvm::json::isUTF8(words) ? words.str() : llvm::json::fixUTF8(words);
  for (StringRef nonCharacter : {"\xef\xbf\xbe", "\xef\xbf\xbf"})
    for (size_t at = 0; (at = text.find(nonCharacter, at)) != std::string::npos;)
      text[at + 2] = '\xbd';
  std::replace_if(
      text.begin(), text.end(), [](uint8_t byte) { return byte < ' '; }, '?');
  llvm::printHTMLEscaped(text, out);
}

void Canvas::cover(Point2D center, double halfWidth, double halfHeight) {
  if (std::exchange(isBlank, false))
    low = high = center;
  low = {std::min(low.x, center.x - halfWidth), std::min(low.y, center.y - halfHeight)};
  high = {std::max(high.x, center.x + halfWidth), std::max(high.y, center.y + halfHeight)};
}

void Canvas::finish(const Paint &paint) {
  body << "\" fill=\"" << paint.fill << "\" stroke=\"" << paint.stroke << "\" stroke-width=\""
       << svgNumber(paint.strokeWidth);
  if (!paint.dashes.empty())
    body << "\" stroke-dasharray=\"" << paint.dashes;
  body << "\"/>\n";
}

void Canvas::circle(Point2D center, double radius, const Paint &paint) {
  cover(center, radius, radius);
  body << "<circle cx=\"" << svgNumber(center.x) << "\" cy=\"" << svgNumber(center.y) << "\" r=\""
       << svgNumber(radius);
  finish(paint);
}

void Canvas::shape(StringRef element, ArrayRef<Point2D> points, const Paint &paint) {
  body << '<' << element << " points=\"";
  llvm::ListSeparator space(" ");
  for (Point2D point : points) {
    cover(point, paint.strokeWidth / 2, paint.strokeWidth / 2);
    body << space << svgNumber(point.x) << ',' << svgNumber(point.y);
  }
  finish(paint);
}

void Canvas::polygon(ArrayRef<Point2D> corners, const Paint &paint) {
  shape("polygon", corners, paint);
}

void Canvas::line(ArrayRef<Point2D> points, StringRef color, double width, StringRef dashes) {
  shape("polyline", points, {"none", color, width, dashes});
}

double Canvas::textWidth(StringRef words, double size) { return 0.58 * size * displayWidth(words); }

void Canvas::text(Point2D at, StringRef words, double size, StringRef color, Anchor anchor) {
  const double half = textWidth(words, size) / 2;
  cover({at.x + (anchor == Anchor::Start ? half : 0), at.y}, half, size / 2);
  body << "<text x=\"" << svgNumber(at.x) << "\" y=\"" << svgNumber(at.y + 0.35 * size)
       << "\" font-size=\"" << svgNumber(size) << "\" fill=\"" << color
       << (anchor == Anchor::Middle ? "\" text-anchor=\"middle\">" : "\">");
  writeXmlText(words, body);
  body << "</text>\n";
}

void Canvas::write(StringRef title, raw_ostream &out) const {
  constexpr double margin = 14;
  const auto left = svgNumber(low.x - margin);
  const auto top = svgNumber(low.y - margin);
  const auto width = svgNumber(high.x - low.x + 2 * margin);
  const auto height = svgNumber(high.y - low.y + 2 * margin);
  out << "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" << width << "\" height=\"" << height
      << "\" viewBox=\"" << left << ' ' << top << ' ' << width << ' ' << height
      << "\" font-family=\"sans-serif\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n"
      << "<title>";
  writeXmlText(title, out);
  out << "</title>\n<rect x=\"" << left << "\" y=\"" << top << "\" width=\"" << width
      << "\" height=\"" << height << "\" fill=\"#fff\"/>\n"
      << elements << "</svg>\n";
}

} // namespace gamec

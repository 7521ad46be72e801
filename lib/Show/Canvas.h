// An SVG picture that grows to hold what is drawn on it.
#pragma once

#include "Show/Plane.h"
#include "Support/LLVM.h"

namespace gamec {

struct Paint {
  StringRef fill = "none";
  StringRef stroke = "none";
  double strokeWidth = 1;
  /// Lengths of dashes and gaps, as SVG takes them.
  StringRef dashes = "";
};

/// XML has no way to write control characters, or bytes that are not UTF-8, so they are replaced.
void writeXmlText(StringRef words, raw_ostream &out);

class Canvas {
public:
  enum class Anchor : bool { Start, Middle };

  void circle(Point2D center, double radius, const Paint &paint);
  void polygon(ArrayRef<Point2D> corners, const Paint &paint);
  void line(ArrayRef<Point2D> points, StringRef color, double width, StringRef dashes = "");
  void text(Point2D at, StringRef words, double size, StringRef color,
            Anchor anchor = Anchor::Middle);
  /// About how wide `words` are, on the generous side.
  static double textWidth(StringRef words, double size);

  Point2D topLeft() const { return low; }
  Point2D bottomRight() const { return high; }
  void write(StringRef title, raw_ostream &out) const;

private:
  void cover(Point2D center, double halfWidth, double halfHeight);
  void shape(StringRef element, ArrayRef<Point2D> points, const Paint &paint);
  void finish(const Paint &paint);

  std::string elements;
  llvm::raw_string_ostream body{elements};
  Point2D low;
  Point2D high;
  bool isBlank = true;
};

} // namespace gamec

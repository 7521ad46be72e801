// Points and segments in the plane.
#pragma once

#include <algorithm>
#include <cmath>

namespace gamec {

struct Point2D {
  double x = 0;
  double y = 0;

  static Point2D polar(double angle, double radius) {
    return {radius * std::cos(angle), radius * std::sin(angle)};
  }
  Point2D operator+(Point2D other) const { return {x + other.x, y + other.y}; }
  Point2D operator-(Point2D other) const { return {x - other.x, y - other.y}; }
  Point2D operator*(double factor) const { return {x * factor, y * factor}; }
  double dot(Point2D other) const { return x * other.x + y * other.y; }
  double cross(Point2D other) const { return x * other.y - y * other.x; }
  /// Never quite zero, so that it can divide.
  double length() const { return std::max(std::sqrt(dot(*this)), 1e-6); }
  double angle() const { return std::atan2(y, x); }
  Point2D unit() const { return *this * (1 / length()); }
  Point2D perpendicular() const { return {-y, x}; }
};

struct Segment {
  Point2D from;
  Point2D to;

  double distanceTo(Point2D point) const {
    const Point2D along = to - from;
    const double share = (point - from).dot(along) / std::max(along.dot(along), 1e-9);
    return (from + along * std::clamp(share, 0.0, 1.0) - point).length();
  }
  /// Segments that only share an end do not cross.
  bool crosses(const Segment &other) const { return separates(other) && other.separates(*this); }

private:
  bool separates(const Segment &other) const {
    return (to - from).cross(other.from - from) * (to - from).cross(other.to - from) < -1e-9;
  }
};

} // namespace gamec

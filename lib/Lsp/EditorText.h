// The compiler reads a file decoded: with LF line ends, plain spaces, and nothing invisible. An
// editor counts every character of the file as it is saved.
#pragma once

#include "Lsp/Positions.h"

#include <string>
#include <vector>

namespace gamec::lsp {

constexpr StringRef utf8Mark = "\xef\xbb\xbf";

/// One point of a file, in the three ways to count.
struct Point {
  /// Bytes of the decoded text.
  size_t offset = 0;
  /// Bytes as saved. Not kept for UTF-16 and UTF-32.
  size_t savedOffset = 0;
  Position position;
};

/// Maps between a file's decoded text and an editor's positions. What lies outside the text or a
/// line goes to the nearest end.
class EditorText {
public:
  /// `bytes` are those of a file or of a Document, and must outlive this.
  explicit EditorText(StringRef bytes);

  StringRef decoded() const { return text; }
  Point pointAt(Position position) const;
  /// Whole characters, and none at either end that decoding drops.
  Range rangeOf(size_t offset, size_t length) const;
  /// Whether the column of `offset` depends on which code page an editor takes the file to be in.
  bool isColumnInDoubt(size_t offset) const;

private:
  /// The point before the character that gives the byte at `offset`.
  Point startAt(size_t offset) const;
  /// The point after the character that gives the byte before `offset`.
  Point endAt(size_t offset) const;

  struct Span {
    Point begin, end;
  };

  StringRef bytes;
  /// The editor then has a character for each byte.
  bool isInCodePage;
  std::string text;
  /// The line ends and all that is not printable ASCII, between empty spans at the text's two ends.
  /// From one to the next, the three counts go in step.
  std::vector<Span> spans;
};

} // namespace gamec::lsp

#include "Lsp/EditorText.h"

#include "Support/Charset.h"
#include "Support/TextDecoding.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::lsp {

static Point advanced(Point point, size_t count) {
  point.offset += count;
  point.savedOffset += count;
  point.position.character += count;
  return point;
}

EditorText::EditorText(StringRef bytes)
    : bytes(bytes),
      isInCodePage(!isWideText(bytes) && bytes.take_front(3) != utf8Mark && !json::isUTF8(bytes)),
      spans(1) {
  Point next;
  char32_t previous = 0;
  forEachCharacter(bytes, [&](const DecodedCharacter &character) {
    const Point begin = next;
    const char32_t point = character.point;
    text += character.text;
    next.offset = text.size();
    next.savedOffset += character.bytes.size();
    // An editor hides the mark that tells a file's encoding.
    const bool isMark = point == 0xfeff && begin.savedOffset == 0;
    if (point == '\r' || (point == '\n' && previous != '\r'))
      next.position = {next.position.line + 1, 0};
    else if (point != '\n' && !isMark)
      next.position.character += isInCodePage ? character.bytes.size() : point > 0xffff ? 2 : 1;
    if (point < ' ' || point > '~')
      spans.push_back({begin, next});
    previous = point;
  });
  spans.push_back({next, next});
}

Point EditorText::pointAt(Position position) const {
  const std::pair<int64_t, int64_t> wanted(position.line, std::max<int64_t>(position.character, 0));
  const auto after = std::partition_point(spans.begin() + 1, spans.end(), [&](const Span &span) {
    return std::pair(span.end.position.line, span.end.position.character) <= wanted;
  });
  const Point &start = std::prev(after)->end;
  if (after == spans.end() || position.line < 0)
    return start;
  return advanced(start, std::min<size_t>(wanted.second - start.position.character,
                                          after->begin.offset - start.offset));
}

Point EditorText::startAt(size_t offset) const {
  const auto after =
      llvm::partition_point(spans, [&](const Span &span) { return span.end.offset <= offset; });
  const Point &start = std::prev(after)->end;
  return after == spans.end()
             ? start
             : advanced(start, std::min(offset, after->begin.offset) - start.offset);
}

Point EditorText::endAt(size_t offset) const {
  offset = std::min(offset, text.size());
  const auto after = std::partition_point(
      spans.begin() + 1, spans.end(), [&](const Span &span) { return span.begin.offset < offset; });
  const Point &start = std::prev(after)->end;
  return advanced(start, offset - std::min(offset, start.offset));
}

Range EditorText::rangeOf(size_t offset, size_t length) const {
  const Position end = endAt(offset + length).position;
  return {length == 0 || offset >= text.size() ? end : startAt(offset).position, end};
}

/// Whether each byte beyond ASCII is a no-break space or a letter within a Latin word.
static bool looksWestern(StringRef line) {
  for (size_t at = 0; at < line.size(); ++at) {
    const uint8_t byte = line[at];
    const bool isBesideLetter = (at > 0 && llvm::isAlpha(line[at - 1])) ||
                                (at + 1 < line.size() && llvm::isAlpha(line[at + 1]));
    if (byte >= 0x80 && byte != 0xa0 && !(byte >= 0xc0 && isBesideLetter))
      return false;
  }
  return true;
}

/// The codes of the other East Asian sets are among those of these two.
static bool mayBeDoubleByte(StringRef bytes) {
  return llvm::any_of(std::array{"Shift_JIS", "GB18030"}, [&](StringRef name) {
    std::optional<Charset> charset = Charset::named(name);
    StringRef rest = bytes;
    std::string text;
    if (!charset)
      return true;
    if (!charset->decode(rest, text) || !rest.empty())
      return false;
    size_t count = 0;
    forEachCharacter(text, [&](const DecodedCharacter &) { ++count; });
    return count < bytes.size();
  });
}

bool EditorText::isColumnInDoubt(size_t offset) const {
  if (!isInCodePage)
    return false;
  const StringRef before = bytes.take_front(endAt(offset).savedOffset);
  const StringRef line = before.substr(before.find_last_of("\r\n") + 1);
  bool hasUtf8 = false;
  forEachCharacter(
      line, [&](const DecodedCharacter &character) { hasUtf8 |= character.bytes.size() > 1; });
  return hasUtf8 || (!looksWestern(line) && mayBeDoubleByte(bytes));
}

} // namespace gamec::lsp

#include "Lsp/Positions.h"

namespace gamec::lsp {

bool fromJSON(const json::Value &value, Position &position, json::Path path) {
  json::ObjectMapper fields(value, path);
  return fields && fields.map("line", position.line) && fields.map("character", position.character);
}

bool fromJSON(const json::Value &value, Range &range, json::Path path) {
  json::ObjectMapper fields(value, path);
  return fields && fields.map("start", range.start) && fields.map("end", range.end);
}

json::Value toJSON(const Position &position) {
  return json::Object{{"line", position.line}, {"character", position.character}};
}

json::Value toJSON(const Range &range) {
  return json::Object{{"start", range.start}, {"end", range.end}};
}

/// All those of a character count at its first byte.
static int unitsAt(uint8_t byte) { return byte >> 6 == 2 ? 0 : byte >= 0xf0 ? 2 : 1; }

LineMap::LineMap(StringRef text) : text(text) {
  for (size_t at = 0; at < text.size(); ++at)
    if (text[at] == '\n')
      starts.push_back(at + 1);
}

size_t LineMap::offsetOf(Position position) const {
  if (position.line < 0 || static_cast<uint64_t>(position.line) >= starts.size())
    return position.line < 0 ? 0 : text.size();
  size_t at = starts[position.line];
  for (int64_t left = position.character;
       at < text.size() && text[at] != '\n' && (left > 0 || unitsAt(text[at]) == 0); ++at)
    left -= unitsAt(text[at]);
  return at;
}

Position LineMap::positionOf(size_t offset) const {
  const auto start = std::prev(llvm::upper_bound(starts, offset));
  Position position{start - starts.begin(), 0};
  for (const char byte : text.slice(*start, offset))
    position.character += unitsAt(byte);
  return position;
}

} // namespace gamec::lsp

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

} // namespace gamec::lsp

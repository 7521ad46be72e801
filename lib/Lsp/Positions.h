// The protocol counts lines from 0, and columns in units of UTF-16.
#pragma once

#include "Lsp/Transport.h"

namespace gamec::lsp {

struct Position {
  int64_t line = 0, character = 0;
};

struct Range {
  Position start, end;
};

bool fromJSON(const json::Value &value, Position &position, json::Path path);
bool fromJSON(const json::Value &value, Range &range, json::Path path);
json::Value toJSON(const Position &position);
json::Value toJSON(const Range &range);

} // namespace gamec::lsp

// What graph6 and sparse6 share: one word a graph, in characters of six bits each, which starts
// with the number of vertices.
#pragma once

#include "Support/Sources.h"

#include <optional>

namespace gamec::graphs {

constexpr unsigned bitsPerCharacter = 6;

inline bool isSixBits(char c) { return c >= '?' && c <= '~'; }

/// Takes the number of vertices: one character, or '~' and three, or "~~" and six.
std::optional<uint64_t> consumeVertexCount(StringRef &code);

struct SixBitGraph {
  StringRef start;
  uint32_t numVertices;
  /// What follows that number.
  StringRef code;

  uint64_t numBits() const { return code.size() * bitsPerCharacter; }
  StringRef characterOf(uint64_t bit) const { return code.substr(bit / bitsPerCharacter, 1); }
  bool isSet(uint64_t bit) const {
    return (code[bit / bitsPerCharacter] - '?') >> (bitsPerCharacter - 1 - bit % bitsPerCharacter) &
           1;
  }
};

/// The only graph of `text`, after an optional `>>format<<` and the format's `prefix`.
Expected<SixBitGraph> readSixBits(const Sources &sources, StringRef text, StringRef format,
                                  StringRef prefix);

} // namespace gamec::graphs

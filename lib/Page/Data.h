// What the page's script is told, in JSON. Players are 1 for Black and 2 for White, and a free cell
// holds 0.
#pragma once

#include "Page/Page.h"
#include "Support/Json.h"

#include "llvm/ADT/StringMap.h"

namespace gamec::page {

using Json = llvm::json::OStream;

inline int numberOf(Player player) { return player == Player::Black ? 1 : 2; }

template <typename Cells>
void writeCells(Json &json, const Cells &cells) {
  json.array([&] {
    for (const auto cell : cells)
      json.value(static_cast<uint32_t>(cell));
  });
}

template <typename Cells>
void writeCells(Json &json, StringRef key, const Cells &cells) {
  json.attributeBegin(key);
  writeCells(json, cells);
  json.attributeEnd();
}

/// Attributes for interpreter.js. Fails if a shape has too many placements to list.
Error writeGame(Json &json, const Question &question);

/// Checks the proof, writes attributes for player.js, and returns the certificate's number of
/// steps.
Expected<size_t> writeProof(Json &json, const Question &question, const PageProof &proof);

} // namespace gamec::page

// From Game IR to a formula that is true exactly when Black can force a win.
#pragma once

#include "Compile/Encoding.h"
#include "Formula/Formula.h"
#include "Game/Game.h"

namespace gamec {

enum class OptLevel { O0, O1, O2 };

struct CompileOptions {
  /// None for `auto`.
  std::optional<Encoding> encoding;
  OptLevel level = OptLevel::O1;
  std::vector<std::string> disabledPasses;
};

Expected<Formula> compile(const Game &game, const CompileOptions &options = {});

} // namespace gamec

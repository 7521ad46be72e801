// From Game IR to a formula that is true exactly when Black can force a win.
#pragma once

#include "Compile/Encoding.h"
#include "Compile/PassManager.h"

namespace gamec {

enum class OptLevel { O0, O1, O2 };

struct CompileOptions : PassOptions {
  /// None for `auto`.
  std::optional<Encoding> encoding;
  OptLevel level = OptLevel::O1;
  /// For a formula that is true exactly when Black cannot force a win.
  bool isReversed = false;
  /// Where the passes find the answer, `compile` leaves out as little as it takes to get a formula
  /// that is no constant. It fails if there is none.
  bool keepsFormula = false;
};

/// The game after the passes of the level, and with its goal in the form that a named encoding
/// takes. Cells keep their names.
Expected<Game> simplify(const Game &game, const CompileOptions &options = {});

/// The statement with its board spelled out.
Expected<Play> compileToPlay(const Game &game, const CompileOptions &options = {});

Expected<Formula> compile(const Game &game, const CompileOptions &options = {});

/// Whether `compile` has made it by `play-threats`, `play-templates` or `play-blocking`.
bool isWithThreats(const Formula &formula);

} // namespace gamec

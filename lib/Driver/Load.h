// From any INPUT of the command line to Game IR.
#pragma once

#include "Elaborate/Elaboration.h"

namespace gamec {

struct InputOptions : ElaborateOptions {
  /// `--pg-goal=cut`.
  bool pgGraphIsCut = false;
  /// For a game record: who moves, and whose win is asked about.
  std::optional<Player> toMove;
  /// For a game record: the position after this many moves, not the last one.
  std::optional<uint32_t> afterMove;
  /// Played first, and split by commas or spaces. The depth counts from the position after them.
  std::string moves = {};
  /// Whose win is asked about, in the input's own colours.
  std::optional<Player> player = {};
  /// The path of a BDDL problem's domain. If it is empty, the `domain.ig` beside the problem.
  std::string domain = {};
};

/// `input` is a path, "-", a link or the name of a library game. The question is verified.
Expected<Question> loadQuestion(StringRef input, const InputOptions &options = {});

/// The same, leaving in `sources` the files that were read and any warnings.
Expected<Question> loadQuestion(Sources &sources, StringRef input,
                                const InputOptions &options = {});

/// Finds the errors that loadQuestion would, and those in the branches and games that it would not
/// take. A `.game` file need not define a game.
Error checkInput(Sources &sources, StringRef input, const InputOptions &options = {});

/// As loadQuestion, for `text`, a file of `sources` whose content decides its format.
Expected<Question> readQuestion(Sources &sources, StringRef text, const InputOptions &options = {});

} // namespace gamec

// From a `.game` file to Game IR.
#pragma once

#include "Game/Player.h"
#include "Support/Sources.h"

namespace gamec {

struct Question;

struct ElaborateOptions {
  /// `-D name=value`.
  std::vector<std::pair<std::string, std::string>> parameters;
  /// Searched after the importing file's folder and before the library.
  std::vector<std::string> importDirectories;
  /// Overrides the file's depth.
  std::optional<Depth> depth;
  /// Which of the file's games; the last one if empty.
  std::string gameName;
};

/// `text` is a file of `sources`, to which the files that it imports are added. A fault in
/// a branch or game that is not taken is a warning there. The question is verified.
Expected<Question> elaborateQuestion(Sources &sources, StringRef text,
                                     const ElaborateOptions &options);

/// The same, but a fault is an error even where the run does not reach it. If the file has no game,
/// or a parameter of that game has no value, it is checked all the same and gives no game.
Expected<std::optional<Question>> checkAndElaborateQuestion(Sources &sources, StringRef text,
                                                            const ElaborateOptions &options);

} // namespace gamec

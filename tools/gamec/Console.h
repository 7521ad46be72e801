#pragma once

#include "Game/Question.h"

#include <memory>
#include <optional>

namespace llvm {
class LineEditor;
}

namespace gamec {

/// The person at `gamec play`: on a terminal with editing, history and colour, or else a script.
class Console {
public:
  Console();
  ~Console();

  /// None once the input has ended. Tab completes to one of `words`.
  Expected<std::optional<std::string>> ask(const std::string &prompt, ArrayRef<std::string> words);
  Error showPicture(const Question &question, ArrayRef<std::string> caption) const;

private:
  std::unique_ptr<llvm::LineEditor> editor;
  bool usesColor;
};

} // namespace gamec

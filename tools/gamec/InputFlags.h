#pragma once

#include "Driver/Load.h"
#include "Game/Question.h"

#include <memory>

namespace gamec {

/// INPUT and the options that say which question it asks. Declare it before parseOptions.
class InputFlags {
public:
  InputFlags();
  ~InputFlags();
  /// `depth` takes the place of --depth.
  Expected<Question> load(std::optional<Depth> depth = {});
  /// Only looks for errors, as checkInput does.
  Error check() const;
  /// What `load` read: the input, and its imports or its domain.
  ArrayRef<std::string> filesRead() const { return files; }
  bool hasDepth() const;
  /// The options as `load` takes them.
  Expected<InputOptions> inputOptions(std::optional<Depth> depth = {}) const;
  /// Standard input cannot be loaded again.
  bool canLoadAgain() const;

private:
  struct Options;
  std::unique_ptr<Options> options;
  std::vector<std::string> files;
};

} // namespace gamec

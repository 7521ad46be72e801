#pragma once

#include "Driver/Input.h"

#include <memory>

namespace gamec {

/// INPUT and the options that say which question it asks. Declare it before parseOptions.
class InputFlags {
public:
  InputFlags();
  ~InputFlags();
  Expected<Game> load() const;

private:
  struct Options;
  std::unique_ptr<Options> options;
};

} // namespace gamec

#pragma once

#include "Compile/Module.h"

namespace gamec {

struct Pass {
  StringRef name;
  StringRef summary;
  /// The alternative of Module that it takes.
  size_t input;
  /// Whether the pipeline still gives a formula without it.
  bool isOptional;
  /// Returns whether it changed anything.
  Expected<bool> (*run)(Module &);
};

ArrayRef<Pass> allPasses();
Expected<const Pass &> findPass(StringRef name);

} // namespace gamec

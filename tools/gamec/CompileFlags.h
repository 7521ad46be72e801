#pragma once

#include "Compile/Pipeline.h"

#include <memory>

namespace gamec {

/// --encoding, -O and the options of the pass manager. Declare it before parseOptions.
class CompileFlags {
public:
  explicit CompileFlags(OptLevel defaultLevel);
  ~CompileFlags();
  Expected<CompileOptions> get() const;
  /// Whether --for is given.
  bool choosesShape() const;

private:
  struct Options;
  std::unique_ptr<Options> options;
};

} // namespace gamec

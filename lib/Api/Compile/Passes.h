#pragma once

#include "Compile/Module.h"
#include "Encode/Threats/Knowledge.h"
#include "Game/Traits.h"

#include <functional>

namespace gamec {

class Analyses;

class Pass {
public:
  /// Returns whether it changed anything.
  using Body = std::function<Expected<bool>(Module &, Analyses &, Knowledge)>;

  Pass(StringRef name, StringRef summary, size_t input, bool isOptional, Traits needs, Body body)
      : name(name), summary(summary), input(input), isOptional(isOptional), needs(needs),
        body(std::move(body)) {}

  /// A trait that the pass needs and the game in `module` lacks.
  std::optional<Trait> missingTrait(const Module &module) const;
  /// Where a trait is missing, an optional pass changes nothing and any other fails.
  Expected<bool> run(Module &module, Analyses &analyses, Knowledge knowledge = {}) const;
  Expected<bool> run(Module &module) const;

  StringRef name;
  StringRef summary;
  /// The alternative of Module that it takes.
  size_t input;
  /// Whether the pipeline still gives a formula without it.
  bool isOptional;
  Traits needs;

private:
  Body body;
};

ArrayRef<Pass> allPasses();
Expected<const Pass &> findPass(StringRef name);

} // namespace gamec

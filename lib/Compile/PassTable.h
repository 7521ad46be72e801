#pragma once

#include "Compile/AnyIR.h"
#include "Encode/Threats/Knowledge.h"
#include "Game/Trait.h"

#include <functional>

namespace gamec {

class Analyses;

struct PassInfo {
  StringRef name;
  StringRef summary;
  IRKind input;
  /// Whether the pipeline still gives a formula without it.
  bool isOptional;
  Traits needs;
  /// Returns whether it changed anything.
  std::function<Expected<bool>(AnyIR &, Analyses &, Knowledge)> body;

  /// A trait that the pass needs and the game in `module` lacks.
  std::optional<Trait> missingTrait(const AnyIR &module) const;
  /// Where a trait is missing, an optional pass changes nothing and any other fails.
  Expected<bool> run(AnyIR &module, Analyses &analyses, Knowledge knowledge) const;
};

ArrayRef<PassInfo> passTable();
Expected<const PassInfo &> lookUpPass(StringRef name);

} // namespace gamec

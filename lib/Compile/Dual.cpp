#include "Compile/Dual.h"

#include "Support/Diagnostic.h"
#include "Support/Try.h"

namespace gamec {

Error settleDual(PositionalGame &game, const CompileOptions &options) {
  if (options.encoding && goalTreatmentOf(*options.encoding) != GoalTreatment::Transversal)
    return Error::success();
  AnyIR checked(game);
  GAMEC_TRY(runPipeline("check-dual", checked, options));
  if (!game.dual)
    return Error::success();
  game.dual->isAccepted = true;
  if (std::get<PositionalGame>(checked).dual->isTrusted() ||
      llvm::is_contained(options.disabledPasses, "check-dual"))
    return Error::success();
  if (options.encoding)
    warn("the dual declared at " + game.dual->claimedAt +
             " is not proved, only sampled; if it is " + "wrong, so may be the verdict of " +
             nameOf(*options.encoding),
         {"without --encoding, gamec uses a dual only once it is proved"});
  else
    game.dual.reset();
  return Error::success();
}

} // namespace gamec

#include "Compile/RunPasses.h"

#include "Analysis/Analyses.h"
#include "Game/Positional/PositionalGame.h"
#include "Support/Diagnostic.h"

#include "llvm/Support/Format.h"

#include <chrono>

namespace gamec {
namespace {

struct Stage {
  SmallVector<const PassInfo *> passes;
  bool untilFixpoint;
};

Expected<std::vector<Stage>> parsePipeline(StringRef text) {
  std::vector<Stage> stages;
  while (!text.empty()) {
    Stage &stage = stages.emplace_back();
    stage.untilFixpoint = text.consume_front("fixpoint(");
    if (stage.untilFixpoint && !text.contains(')'))
      return makeError("'fixpoint(' has no closing ')'");
    const auto [names, rest] = text.split(stage.untilFixpoint ? ')' : ',');
    text = rest.ltrim(", ");
    SmallVector<StringRef> list;
    names.split(list, ',');
    for (StringRef name : list) {
      Expected<const PassInfo &> pass = lookUpPass(name.trim());
      if (!pass)
        return pass.takeError();
      stage.passes.push_back(&*pass);
    }
  }
  return stages;
}

Error checkNames(const PassOptions &options) {
  for (const std::string &name : options.printAfter)
    if (name != "all")
      if (Error error = lookUpPass(name).takeError())
        return error;
  for (const std::string &name : options.disabledPasses) {
    Expected<const PassInfo &> pass = lookUpPass(name);
    if (!pass)
      return pass.takeError();
    if (!pass->isOptional)
      return makeError("pass '" + name + "' is part of an encoding and cannot be disabled");
  }
  return Error::success();
}

bool isDecided(const AnyIR &module) {
  const auto *game = std::get_if<PositionalGame>(&module);
  return game && (game->blackGoal.empty() || legalMoves(*game).empty());
}

/// Where no pass may decide the game, one that does is undone.
Expected<bool> apply(const PassInfo &pass, AnyIR &module, const PassOptions &options,
                     Analyses &analyses) {
  std::optional<AnyIR> before;
  if (!options.knowledge.mayDecide && pass.isOptional)
    before = module;
  Expected<bool> changed = pass.run(module, analyses, options.knowledge);
  if (!changed || !before || !isDecided(module))
    return changed;
  module = std::move(*before);
  return false;
}

Expected<bool> runPass(const PassInfo &pass, AnyIR &module, const PassOptions &options,
                       Analyses &analyses) {
  if (llvm::is_contained(options.disabledPasses, pass.name))
    return false;
  const std::optional<Trait> missing =
      options.statistics ? pass.missingTrait(module) : std::nullopt;
  const auto start = std::chrono::steady_clock::now();
  Expected<bool> changed = apply(pass, module, options, analyses);
  const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
  if (!changed)
    return changed;
  if (options.verifyEach)
    if (Error error = verifyIR(module))
      return error;

  std::string text;
  llvm::raw_string_ostream report(text);
  if (options.timePasses)
    report << llvm::format("%10.3f ms  ", time.count()) << pass.name << '\n';
  if (missing)
    report << "skipped " << pass.name << ": it needs " << describe(*missing) << '\n';
  if (options.statistics) {
    report << "after " << pass.name << ": ";
    printStatistics(module, report);
    report << '\n';
  }
  if (llvm::any_of(options.printAfter,
                   [&](StringRef name) { return name == pass.name || name == "all"; })) {
    report << "// after " << pass.name << '\n';
    printIR(module, report);
  }
  if (!report.str().empty())
    llvm::errs() << text;
  return changed;
}

} // namespace

Error runPipeline(StringRef pipeline, AnyIR &module, const PassOptions &options) {
  Analyses analyses;
  return runPipeline(pipeline, module, options, analyses);
}

Error runPipeline(StringRef pipeline, AnyIR &module, const PassOptions &options,
                  Analyses &analyses) {
  if (Error error = checkNames(options))
    return error;
  Expected<std::vector<Stage>> stages = parsePipeline(pipeline);
  if (!stages)
    return stages.takeError();
  for (const Stage &stage : *stages) {
    for (bool again = true; std::exchange(again, false);) {
      for (const PassInfo *pass : stage.passes) {
        Expected<bool> changed = runPass(*pass, module, options, analyses);
        if (!changed)
          return changed.takeError();
        again |= *changed && stage.untilFixpoint;
      }
    }
  }
  return Error::success();
}

} // namespace gamec

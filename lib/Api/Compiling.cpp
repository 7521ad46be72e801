// The released functions that compile a Game, and that run passes on a Module.
#include "Analysis/Analyses.h"
#include "Api/Convert.h"
#include "Compile/Compile.h"
#include "Compile/Pipeline.h"
#include "Support/Try.h"

namespace gamec {

bool applies(Encoding encoding, const Game &game) { return applies(encoding, questionOf(game)); }
Error checkApplies(Encoding encoding, const Game &game) {
  return checkApplies(encoding, questionOf(game));
}

Expected<Game> simplify(const Game &game, const CompileOptions &options) {
  GAMEC_TRY_VALUE(simplified, simplify(questionOf(game), options));
  return gameOf(simplified);
}
Expected<Play> compileToPlay(const Game &game, const CompileOptions &options) {
  return compileToPlay(questionOf(game), options);
}
Expected<Formula> compile(const Game &game, const CompileOptions &options) {
  return compile(questionOf(game), options);
}
bool isWithThreats(const Formula &formula) { return formula.formulaKind.isWithThreats; }

static AnyIR irOf(const Module &module) {
  auto ofGame = [](const Game &game) {
    return game.rules ? AnyIR(questionOf(game)) : positionalPartOf(game);
  };
  return std::visit(Overloaded{ofGame, [](const auto &later) { return AnyIR(later); }}, module);
}

static Expected<Module> moduleOf(AnyIR ir) {
  return std::visit(
      Overloaded{[](PositionalGame &game) -> Expected<Module> { return gameOf(std::move(game)); },
                 [](Question &question) -> Expected<Module> { return gameOf(question); },
                 [](auto &later) -> Expected<Module> { return std::move(later); }},
      ir);
}

StringRef nameOfIR(size_t index) { return nameOf(static_cast<IRKind>(index)); }
Expected<Module> parseModule(const Sources &sources, StringRef text) {
  GAMEC_TRY_VALUE(ir, parseIR(sources, text));
  return moduleOf(std::move(ir));
}
void printModule(const Module &module, raw_ostream &out) { printIR(irOf(module), out); }
void printStatistics(const Module &module, raw_ostream &out) { printStatistics(irOf(module), out); }
Error verifyModule(const Module &module) {
  return std::visit([](const auto &ir) { return verify(ir); }, module);
}

Error runPipeline(StringRef pipeline, Module &module, const PassOptions &options) {
  Analyses analyses;
  return runPipeline(pipeline, module, options, analyses);
}

Error runPipeline(StringRef pipeline, Module &module, const PassOptions &options,
                  Analyses &analyses) {
  AnyIR ir = irOf(module);
  GAMEC_TRY(runPipeline(pipeline, ir, options, analyses));
  return moduleOf(std::move(ir)).moveInto(module);
}

std::optional<Trait> Pass::missingTrait(const Module &module) const {
  const auto *game = std::get_if<Game>(&module);
  return game ? needs.missingIn(*game) : std::nullopt;
}

Expected<bool> Pass::run(Module &module, Analyses &analyses, Knowledge knowledge) const {
  auto onModule = [&](AnyIR &, Analyses &, Knowledge) { return body(module, analyses, knowledge); };
  AnyIR ir = irOf(module);
  return PassInfo{name, summary, static_cast<IRKind>(input), isOptional, needs, onModule}.run(
      ir, analyses, knowledge);
}

Expected<bool> Pass::run(Module &module) const {
  Analyses analyses;
  return run(module, analyses);
}

static Pass passOf(const PassInfo &info) {
  auto body = [&info](Module &module, Analyses &analyses, Knowledge knowledge) -> Expected<bool> {
    AnyIR ir = irOf(module);
    GAMEC_TRY_VALUE(changed, info.body(ir, analyses, knowledge));
    GAMEC_TRY(moduleOf(std::move(ir)).moveInto(module));
    return changed;
  };
  return {info.name, info.summary, indexOf(info.input), info.isOptional, info.needs, body};
}

ArrayRef<Pass> allPasses() {
  static const auto all = llvm::map_range(passTable(), passOf);
  static const std::vector<Pass> passes(all.begin(), all.end());
  return passes;
}

Expected<const Pass &> findPass(StringRef name) {
  Expected<const PassInfo &> info = lookUpPass(name);
  if (!info)
    return info.takeError();
  return allPasses()[&*info - passTable().data()];
}

} // namespace gamec

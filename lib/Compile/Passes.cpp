#include "Compile/Passes.h"

#include "Duality/Duality.h"
#include "Encode/Encode.h"
#include "Formula/Negation.h"
#include "Support/Diagnostic.h"
#include "Transforms/Transforms.h"

namespace gamec {
namespace {

constexpr size_t gameIR = 0;
constexpr size_t playIR = 1;
constexpr size_t formulaIR = 2;

constexpr bool optional = true;
constexpr bool required = false;

Pass onGame(const GamePass &pass, bool isOptional) {
  return {pass.name,
          pass.summary,
          gameIR,
          isOptional,
          pass.needs,
          [run = pass.run](Module &module, Analyses &analyses, Knowledge) {
            return run(std::get<Game>(module), analyses);
          }};
}

template <typename IR>
Expected<bool> replace(Module &module, Expected<IR> lowered) {
  if (!lowered)
    return lowered.takeError();
  module = std::move(*lowered);
  return true;
}

Pass toPlay(StringRef name, StringRef summary, Witness witness) {
  return {name,
          summary,
          gameIR,
          required,
          buildPlayNeeds,
          [witness](Module &module, Analyses &, Knowledge) {
            return replace(module, buildPlay(std::get<Game>(module), witness));
          }};
}

Pass rulesToPlay(StringRef name, StringRef summary, bool isOptional, RuleBoard board) {
  return {name,
          summary,
          gameIR,
          isOptional,
          {Trait::Rulebook},
          [board](Module &module, Analyses &, Knowledge) {
            return replace(module, buildRulePlay(std::get<Game>(module), board));
          }};
}

Pass onPlay(StringRef name, StringRef summary, Error (*run)(Play &)) {
  return {name,
          summary,
          playIR,
          required,
          {},
          [run](Module &module, Analyses &, Knowledge) -> Expected<bool> {
            if (Error error = run(std::get<Play>(module)))
              return error;
            return true;
          }};
}

Pass toThreatPlay(StringRef name, StringRef summary,
                  std::optional<Play> (*build)(const Game &, Analyses &, Knowledge)) {
  return {name,
          summary,
          gameIR,
          optional,
          buildThreatPlayNeeds,
          [build](Module &module, Analyses &analyses, Knowledge knowledge) {
            std::optional<Play> play = build(std::get<Game>(module), analyses, knowledge);
            return play ? replace<Play>(module, std::move(*play)) : false;
          }};
}

Expected<bool> negateFormula(Module &module, Analyses &, Knowledge) {
  return replace<Formula>(module, negationOf(std::get<Formula>(module)));
}

Expected<bool> toFormula(Module &module, Analyses &, Knowledge) {
  return replace(module, bitBlast(std::get<Play>(module)));
}

Expected<bool> placeGatesEarly(Module &module, Analyses &, Knowledge) {
  return !std::exchange(std::get<Formula>(module).hasEarlyGates, true);
}

Expected<bool> testDual(Game &game, Analyses &) {
  if (game.dual)
    if (Error error = proveDual(game).moveInto(game.dual->isAccepted))
      return error;
  return false;
}

} // namespace

ArrayRef<Pass> allPasses() {
  static const Pass passes[] = {
      onGame({"check-dual", "prove a declared dual, or refute it", positional, testDual}, optional),
      onGame(trimDepthPass, optional),
      onGame(contractPass, optional),
      onGame(prunePass, optional),
      onGame(listGoalPass, optional),
      onGame(harmlessPass, optional),
      onGame(symmetryPass, optional),
      onGame(refutePass, optional),
      onGame(templatesPass, optional),
      onGame(forcedMovePass, optional),
      toThreatPlay("play-threats", "to Play IR with what is known at every move, if that applies",
                   buildThreatPlay),
      toThreatPlay("play-templates", "the same, compact: Black may stop at a template",
                   buildTemplatePlay),
      toThreatPlay("play-blocking", "play-threats reversed: White is the existential player",
                   buildBlockingPlay),
      onGame(transversalPass, required),
      onGame(expandGoalPass, required),
      onGame(expandWhiteGoalPass, required),
      toPlay("play-per-cell", "to Play IR, with a witness variable a cell or set",
             Witness::PerCell),
      toPlay("play-coded", "to Play IR, with the witness as codes", Witness::Coded),
      toPlay("play-squaring", "to Play IR, with paths by iterative squaring", Witness::Squaring),
      onPlay("explicit-board", "keep the board after each of Black's moves", makeExplicit),
      onPlay("corrective-board", "keep the board as COR does", makeCorrective),
      onPlay("lift", "replace the board by one universal cell", lift),
      onPlay("statelessify", "replace the board by comparisons of moves", statelessify),
      {"bit-blast", "to Formula IR", playIR, required, {}, toFormula},
      {"negate",
       "swap the quantifiers, and true with false",
       formulaIR,
       required,
       {},
       negateFormula},
      onGame(positionalPass, optional),
      onGame(horizonPass, optional),
      onGame(pruneRulesPass, optional),
      onGame(symmetricMovesPass, optional),
      onGame(expandCasesPass, required),
      rulesToPlay("rules-explicit", "a rulebook to Play IR, with the whole board", required,
                  RuleBoard::Plain),
      rulesToPlay("rules-reachable", "the same, with only what each move can reach", optional,
                  RuleBoard::Reachable),
      rulesToPlay("rules-threats", "the same, and with wins in one move spelled out", optional,
                  RuleBoard::Threats),
      rulesToPlay("rules-lifted", "a rulebook to Play IR, with one universal cell", required,
                  RuleBoard::Lifted),
      {"early-gates",
       "quantify each gate as soon as its inputs are",
       formulaIR,
       optional,
       {},
       placeGatesEarly},
  };
  return passes;
}

std::optional<Trait> Pass::missingTrait(const Module &module) const {
  const auto *game = std::get_if<Game>(&module);
  return game ? needs.missingIn(*game) : std::nullopt;
}

Expected<bool> Pass::run(Module &module, Analyses &analyses, Knowledge knowledge) const {
  if (module.index() != input)
    return makeError("pass '" + name + "' takes " + nameOfIR(input) + ", not " +
                     nameOfIR(module.index()));
  const std::optional<Trait> missing = missingTrait(module);
  if (!missing)
    return body(module, analyses, knowledge);
  if (isOptional)
    return false;
  return makeError("pass '" + name + "' needs " + describe(*missing));
}

Expected<bool> Pass::run(Module &module) const {
  Analyses analyses;
  return run(module, analyses);
}

Expected<const Pass &> findPass(StringRef name) {
  SmallVector<StringRef> names;
  for (const Pass &pass : allPasses()) {
    if (pass.name == name)
      return pass;
    names.push_back(pass.name);
  }
  return makeError("unknown pass '" + name + "'" + didYouMean(name, names),
                   {"`gamec-opt --list-passes` describes them all"});
}

} // namespace gamec

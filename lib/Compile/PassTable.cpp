#include "Compile/PassTable.h"

#include "Duality/Duality.h"
#include "Encode/Encode.h"
#include "Formula/Negation.h"
#include "Game/Positional/View.h"
#include "Support/Diagnostic.h"
#include "Transforms/Transforms.h"

namespace gamec {
namespace {

constexpr bool optional = true;
constexpr bool required = false;

PassInfo onGame(const GamePass &pass, bool isOptional) {
  return {pass.name,
          pass.summary,
          IRKind::Game,
          isOptional,
          pass.needs,
          [pass](AnyIR &module, Analyses &analyses, Knowledge) {
            auto *game = std::get_if<PositionalGame>(&module);
            return game ? pass.run(*game, analyses) : pass.runOnRules(std::get<Question>(module));
          }};
}

Expected<bool> makePositional(AnyIR &module, Analyses &, Knowledge) {
  const Question &question = std::get<Question>(module);
  std::optional<PositionalGame> game = asPositional(question);
  if (!game)
    game = asBlockingGame(question);
  if (game)
    module = std::move(*game);
  return game.has_value();
}

template <typename IR>
Expected<bool> replace(AnyIR &module, Expected<IR> lowered) {
  if (!lowered)
    return lowered.takeError();
  module = std::move(*lowered);
  return true;
}

PassInfo toPlay(StringRef name, StringRef summary, Witness witness) {
  return {name,
          summary,
          IRKind::Game,
          required,
          buildPlayNeeds,
          [witness](AnyIR &module, Analyses &, Knowledge) {
            return replace(module, buildPlay(std::get<PositionalGame>(module), witness));
          }};
}

PassInfo rulesToPlay(StringRef name, StringRef summary, bool isOptional, RuleBoard board) {
  return {name,
          summary,
          IRKind::Game,
          isOptional,
          Traits{Trait::Rulebook, Trait::FixedTurns}.with(
              board == RuleBoard::Lifted ? Trait::OnlyBoard : Trait::Rulebook),
          [board](AnyIR &module, Analyses &, Knowledge) {
            return replace(module, buildRulePlay(std::get<Question>(module), board));
          }};
}

PassInfo onPlay(StringRef name, StringRef summary, Error (*run)(Play &)) {
  return {name,
          summary,
          IRKind::Play,
          required,
          {},
          [run](AnyIR &module, Analyses &, Knowledge) -> Expected<bool> {
            if (Error error = run(std::get<Play>(module)))
              return error;
            return true;
          }};
}

PassInfo toThreatPlay(StringRef name, StringRef summary,
                      std::optional<Play> (*build)(const PositionalGame &, Analyses &, Knowledge)) {
  return {name,
          summary,
          IRKind::Game,
          optional,
          buildThreatPlayNeeds,
          [build](AnyIR &module, Analyses &analyses, Knowledge knowledge) {
            std::optional<Play> play = build(std::get<PositionalGame>(module), analyses, knowledge);
            return play ? replace<Play>(module, std::move(*play)) : false;
          }};
}

Expected<bool> negateFormula(AnyIR &module, Analyses &, Knowledge) {
  return replace<Formula>(module, negationOf(std::get<Formula>(module)));
}

Expected<bool> toFormula(AnyIR &module, Analyses &, Knowledge) {
  return replace(module, bitBlast(std::get<Play>(module)));
}

Expected<bool> placeGatesEarly(AnyIR &module, Analyses &, Knowledge) {
  return !std::exchange(std::get<Formula>(module).hasEarlyGates, true);
}

Expected<bool> testDual(PositionalGame &game, Analyses &) {
  if (game.dual)
    if (Error error = proveDual(game).moveInto(game.dual->isAccepted))
      return error;
  return false;
}

} // namespace

ArrayRef<PassInfo> passTable() {
  static const PassInfo passes[] = {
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
      {"bit-blast", "to Formula IR", IRKind::Play, required, {}, toFormula},
      {"negate",
       "swap the quantifiers, and true with false",
       IRKind::Formula,
       required,
       {},
       negateFormula},
      {"positional",
       "replace a rulebook by goals that say the same",
       IRKind::Game,
       optional,
       {Trait::Rulebook},
       makePositional},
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
       IRKind::Formula,
       optional,
       {},
       placeGatesEarly},
  };
  return passes;
}

std::optional<Trait> PassInfo::missingTrait(const AnyIR &module) const {
  if (const auto *question = std::get_if<Question>(&module))
    return needs.missingIn(*question);
  const auto *game = std::get_if<PositionalGame>(&module);
  return game ? needs.missingIn(*game) : std::nullopt;
}

Expected<bool> PassInfo::run(AnyIR &module, Analyses &analyses, Knowledge knowledge) const {
  if (kindOf(module) != input)
    return makeError("pass '" + name + "' takes " + nameOf(input) + ", not " +
                     nameOf(kindOf(module)));
  const std::optional<Trait> missing = missingTrait(module);
  if (!missing)
    return body(module, analyses, knowledge);
  if (isOptional)
    return false;
  return makeError("pass '" + name + "' needs " + describe(*missing));
}

Expected<const PassInfo &> lookUpPass(StringRef name) {
  SmallVector<StringRef> names;
  for (const PassInfo &pass : passTable()) {
    if (pass.name == name)
      return pass;
    names.push_back(pass.name);
  }
  return makeError("unknown pass '" + name + "'" + didYouMean(name, names),
                   {"`gamec-opt --list-passes` describes them all"});
}

} // namespace gamec

#include "Compile/Passes.h"

#include "Game/Duality.h"
#include "Play/Passes.h"
#include "Support/Diagnostic.h"
#include "Transforms/Transforms.h"

namespace gamec {
namespace {

constexpr size_t gameIR = 0;
constexpr size_t playIR = 1;

template <Expected<bool> (*Run)(Game &)>
Expected<bool> onGame(Module &module) {
  return Run(std::get<Game>(module));
}

template <Error (*Run)(Play &)>
Expected<bool> onPlay(Module &module) {
  if (Error error = Run(std::get<Play>(module)))
    return error;
  return true;
}

template <typename IR>
Expected<bool> replace(Module &module, Expected<IR> lowered) {
  if (!lowered)
    return lowered.takeError();
  module = std::move(*lowered);
  return true;
}

template <Witness Kind>
Expected<bool> toPlay(Module &module) {
  return replace(module, buildPlay(std::get<Game>(module), Kind));
}

Expected<bool> toThreatPlay(Module &module) {
  std::optional<Play> play = buildThreatPlay(std::get<Game>(module));
  return play ? replace<Play>(module, std::move(*play)) : false;
}

Expected<bool> toFormula(Module &module) {
  return replace(module, bitBlast(std::get<Play>(module)));
}

Expected<bool> testDual(Game &game) {
  if (Error error = checkDual(game))
    return error;
  return false;
}

constexpr Pass passTable[] = {
    {"check-dual", "test a declared dual on full boards", gameIR, true, onGame<testDual>},
    {"contract", "fold the initial stones into the goals", gameIR, true, onGame<contractStones>},
    {"prune", "drop what no win within the depth needs", gameIR, true, onGame<prune>},
    {"list-goal", "list Black's sets if they are few", gameIR, true, onGame<listGoalIfSmall>},
    {"harmless", "drop the sets that White stops at no cost", gameIR, true, onGame<dropHarmless>},
    {"symmetry", "keep one first move of each symmetric class", gameIR, true,
     onGame<breakSymmetry>},
    {"refute", "drop first moves that fail to a pairing or potential", gameIR, true,
     onGame<refuteFirstMoves>},
    {"templates", "drop first moves that lose to a template", gameIR, true, onGame<applyTemplates>},
    {"forced-move", "play a first move that is the only one", gameIR, true, onGame<playForcedMove>},
    {"play-threats", "to Play IR with templates and end game, if they apply", gameIR, true,
     toThreatPlay},
    {"transversal", "make Black's goal to cut the dual", gameIR, false, onGame<transversal>},
    {"expand-goal", "list the minimal winning sets", gameIR, false, onGame<expandGoals>},
    {"expand-white-goal", "list the sets of White's shapes and cuts", gameIR, false,
     onGame<expandWhiteGoal>},
    {"play-per-cell", "to Play IR, with a witness variable a cell or set", gameIR, false,
     toPlay<Witness::PerCell>},
    {"play-coded", "to Play IR, with the witness as codes", gameIR, false, toPlay<Witness::Coded>},
    {"play-squaring", "to Play IR, with paths by iterative squaring", gameIR, false,
     toPlay<Witness::Squaring>},
    {"explicit-board", "keep the board after each of Black's moves", playIR, false,
     onPlay<makeExplicit>},
    {"corrective-board", "keep the board as COR does", playIR, false, onPlay<makeCorrective>},
    {"lift", "replace the board by one universal cell", playIR, false, onPlay<lift>},
    {"statelessify", "replace the board by comparisons of moves", playIR, false,
     onPlay<statelessify>},
    {"bit-blast", "to Formula IR", playIR, false, toFormula},
};

} // namespace

ArrayRef<Pass> allPasses() { return passTable; }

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

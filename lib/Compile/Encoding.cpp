#include "Compile/Encoding.h"

#include "Game/Goals/Kind.h"
#include "Game/Rules.h"
#include "Support/Diagnostic.h"

namespace gamec {
namespace {

struct EncodingInfo {
  StringRef name;
  GoalTreatment goal;
  StringRef playPipeline;
};

/// By Encoding.
constexpr EncodingInfo encodingTable[] = {
    {"EA", GoalTreatment::AllSets, "play-per-cell,explicit-board"},
    {"EN", GoalTreatment::Neighbours, "play-per-cell,explicit-board"},
    {"ET", GoalTreatment::Transversal, "play-per-cell,explicit-board"},
    {"LA", GoalTreatment::AllSets, "play-coded,lift"},
    {"LN", GoalTreatment::Neighbours, "play-coded,lift"},
    {"LI", GoalTreatment::Squaring, "play-squaring,lift"},
    {"LT", GoalTreatment::Transversal, "play-coded,lift"},
    {"SA", GoalTreatment::AllSets, "play-coded,statelessify"},
    {"SN", GoalTreatment::Neighbours, "play-coded,statelessify"},
    {"SI", GoalTreatment::Squaring, "play-squaring,statelessify"},
    {"ST", GoalTreatment::Transversal, "play-coded,statelessify"},
    {"COR", GoalTreatment::AllSets, "play-per-cell,corrective-board"},
};

const EncodingInfo &infoOf(Encoding encoding) {
  return encodingTable[static_cast<size_t>(encoding)];
}

/// The treatments beyond listing that are made for a kind of goal.
std::vector<GoalTreatment> treatmentsOf(const GoalTerm &term) {
  using Treatments = std::vector<GoalTreatment>;
  return match(
      term, [](const SetsGoal &) { return Treatments(); },
      [](const PathGoal &) {
        return Treatments{GoalTreatment::Neighbours, GoalTreatment::Squaring};
      },
      [](const CutGoal &) { return Treatments{GoalTreatment::Transversal}; },
      [](const ShapeGoal &) { return Treatments{GoalTreatment::Neighbours}; },
      [](const GroupGoal &) { return Treatments{GoalTreatment::Neighbours}; },
      [](const AtLeastGoal &) { return Treatments{GoalTreatment::Neighbours}; },
      [](const BlockingGoal &) { return Treatments{GoalTreatment::Neighbours}; });
}

/// Empty if it applies.
StringRef objectionTo(Encoding encoding, const Game &game) {
  constexpr Encoding ofRulebooks[] = {Encoding::EA, Encoding::EN, Encoding::LA, Encoding::LN};
  if (game.rules)
    return llvm::is_contained(ofRulebooks, encoding)
               ? ""
               : "is for games in which a stone never hurts and never moves";
  const GoalTreatment treatment = goalTreatmentOf(encoding);
  if (hasTermWhere(game.blackGoal, [&](const GoalTerm &term) {
        return llvm::is_contained(treatmentsOf(term), treatment);
      }))
    return "";
  switch (treatment) {
  case GoalTreatment::AllSets:
    return "";
  case GoalTreatment::Neighbours:
    return "follows the edges of a path or shape, and Black's goal has neither";
  case GoalTreatment::Squaring:
    return "halves a path, and Black's goal has none";
  case GoalTreatment::Transversal:
    if (game.dual)
      return "";
    return hasTerm<PathGoal>(game.blackGoal)
               ? "needs White's graph, and this game has only Black's: it declares no dual and is "
                 "not a whole Hex board"
               : "needs White's graph, and this game has no dual and no cut goal";
  }
  llvm_unreachable("every treatment is covered");
}

} // namespace

ArrayRef<Encoding> allEncodings() {
  static constexpr Encoding all[] = {Encoding::EA, Encoding::EN, Encoding::ET, Encoding::LA,
                                     Encoding::LN, Encoding::LI, Encoding::LT, Encoding::SA,
                                     Encoding::SN, Encoding::SI, Encoding::ST, Encoding::COR};
  static_assert(std::size(all) == std::size(encodingTable));
  return all;
}

StringRef nameOf(Encoding encoding) { return infoOf(encoding).name; }
GoalTreatment goalTreatmentOf(Encoding encoding) { return infoOf(encoding).goal; }
StringRef playPipelineOf(Encoding encoding) { return infoOf(encoding).playPipeline; }

Expected<std::optional<Encoding>> parseEncoding(StringRef name) {
  SmallVector<StringRef> names;
  for (Encoding encoding : allEncodings())
    if (names.emplace_back(nameOf(encoding)).equals_insensitive(name))
      return encoding;
  if (names.emplace_back("auto").equals_insensitive(name))
    return std::nullopt;
  return makeError("unknown encoding '" + name + "'", {"choose " + listInWords(names, "or")});
}

bool applies(Encoding encoding, const Game &game) { return objectionTo(encoding, game).empty(); }

/// The elaborator writes such a goal as a list, whatever its kind was in the spec.
static bool hasConstantGoal(const Game &game) {
  const CellSet none(game.numCells());
  return !game.rules && holds(game.blackGoal, none) == holds(game.blackGoal, none.complement());
}

Error checkApplies(Encoding encoding, const Game &game) {
  if (applies(encoding, game) || hasConstantGoal(game))
    return Error::success();
  SmallVector<StringRef> usable;
  for (Encoding other : allEncodings())
    if (applies(other, game))
      usable.push_back(nameOf(other));
  return makeError("encoding " + nameOf(encoding) + " " + objectionTo(encoding, game),
                   {"this game can be encoded as " + listInWords(usable, "or")});
}

} // namespace gamec

#include "Compile/Encodings.h"

#include "Game/Goals/Kind.h"
#include "Game/Positional/View.h"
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
StringRef objectionTo(Encoding encoding, const Goal &blackGoal, bool hasDual) {
  const GoalTreatment treatment = goalTreatmentOf(encoding);
  if (hasTermWhere(blackGoal, [&](const GoalTerm &term) {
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
    if (hasDual)
      return "";
    return hasTerm<PathGoal>(blackGoal)
               ? "needs White's graph, and this game has only Black's: it declares no dual and is "
                 "not a whole Hex board"
               : "needs White's graph, and this game has no dual and no cut goal";
  }
  llvm_unreachable("every treatment is covered");
}

StringRef objectionTo(Encoding encoding, const Question &question) {
  if (question.isPositional())
    return objectionTo(encoding, goalOf(question, Player::Black), dualOf(question) != nullptr);
  if (encoding == Encoding::LA || encoding == Encoding::LN)
    return question.rules->hasOnlyBoard() ? "" : "is for games whose state is only a board";
  return encoding == Encoding::EA || encoding == Encoding::EN
             ? ""
             : "is for games in which a stone never hurts and never moves";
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

bool applies(Encoding encoding, const PositionalGame &game) {
  return objectionTo(encoding, game.blackGoal, game.dual.has_value()).empty();
}

bool applies(Encoding encoding, const Question &question) {
  return objectionTo(encoding, question).empty();
}

/// The elaborator writes such a goal as a list, whatever its kind was in the spec.
static bool hasConstantGoal(const Question &question) {
  if (!question.isPositional())
    return false;
  const Goal &goal = goalOf(question, Player::Black);
  const CellSet none(question.numCells());
  return holds(goal, none) == holds(goal, none.complement());
}

Error checkApplies(Encoding encoding, const Question &question) {
  if (applies(encoding, question) || hasConstantGoal(question))
    return Error::success();
  SmallVector<StringRef> usable;
  for (Encoding other : allEncodings())
    if (applies(other, question))
      usable.push_back(nameOf(other));
  return makeError("encoding " + nameOf(encoding) + " " + objectionTo(encoding, question),
                   {"this game can be encoded as " + listInWords(usable, "or")});
}

} // namespace gamec

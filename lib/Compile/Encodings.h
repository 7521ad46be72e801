#pragma once

#include "Support/LLVM.h"

#include <optional>

namespace gamec {

struct PositionalGame;
struct Question;

enum class Encoding { EA, EN, ET, LA, LN, LI, LT, SA, SN, SI, ST, COR };

ArrayRef<Encoding> allEncodings();
StringRef nameOf(Encoding encoding);

/// In any letter case. None for "auto".
Expected<std::optional<Encoding>> parseEncoding(StringRef name);

enum class GoalTreatment { AllSets, Neighbours, Squaring, Transversal };

GoalTreatment goalTreatmentOf(Encoding encoding);

/// The passes that turn a game whose goal is already in the right form into Play IR.
StringRef playPipelineOf(Encoding encoding);

/// Whether the game has the kind of goal that `encoding` is made for.
bool applies(Encoding encoding, const PositionalGame &game);
bool applies(Encoding encoding, const Question &question);

/// The reason why not, with the encodings that do apply.
Error checkApplies(Encoding encoding, const Question &question);

} // namespace gamec

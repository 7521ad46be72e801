// A program at any stage of the pipeline.
#pragma once

#include "Game/Positional/PositionalGame.h"
#include "Game/Question.h"
#include "Play/Play.h"
#include "Support/Sources.h"

namespace gamec {

/// The first two are Game IR. A positional game is always held as its view, so a Question here has
/// a rulebook.
using AnyIR = std::variant<PositionalGame, Question, Play, Formula>;

enum class IRKind : uint8_t { Game, Play, Formula };

IRKind kindOf(const AnyIR &ir);
/// "Game IR", "Play IR" or "Formula IR".
StringRef nameOf(IRKind kind);

AnyIR irOf(const Question &question);
/// `ir` is Game IR.
Question questionIn(AnyIR ir);

/// Reads whichever IR the first word of `text` names.
Expected<AnyIR> parseIR(const Sources &sources, StringRef text);
void printIR(const AnyIR &ir, raw_ostream &out);
Error verifyIR(const AnyIR &ir);
/// Its size, in one line.
void printStatistics(const AnyIR &ir, raw_ostream &out);

} // namespace gamec

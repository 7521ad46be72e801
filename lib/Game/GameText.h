// The textual form of Game IR, described in docs/ir.md.
#pragma once

#include "Game/Positional/PositionalGame.h"
#include "Game/Question.h"
#include "Support/Sources.h"

namespace gamec {

void print(const PositionalGame &game, raw_ostream &out);
void print(const Question &question, raw_ostream &out);

/// `text` is a file of `sources` whose first word is `game-ir`. The question is verified.
Expected<Question> parseGameIR(const Sources &sources, StringRef text);

} // namespace gamec

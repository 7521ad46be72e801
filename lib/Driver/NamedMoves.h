// Moves as people write them: which one is meant, and why it is illegal.
#pragma once

#include "Game/Question.h"

namespace gamec {

/// The next move that a person means: by its name in any letter case, an edge from either end, or
/// a move that only takes cells by those, in any order. In a positional game it may be
/// illegal.
std::optional<Move> findMove(const Question &question, StringRef word);

/// Why `word` is no legal next move. Empty if it is one.
std::string objectionToMove(const Question &question, StringRef word);

/// The moves of a list that is split by commas or spaces. `question` says which names have a comma,
/// and whether each name is one character, so that they need not be split at all.
std::vector<StringRef> splitMoves(StringRef list, const Question &question);

/// Makes the moves, each of which takes one from the depth. The error names the first illegal one.
Error playMoves(Question &question, ArrayRef<StringRef> moves);

} // namespace gamec

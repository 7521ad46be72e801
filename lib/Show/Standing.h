// How a game stands, and what it is about, in the input's colours.
#pragma once

#include "Game/Question.h"
#include "Game/Verdict.h"

namespace gamec {

struct Scene;

/// "Black" or "White", as the input calls the player.
StringRef titleOf(const Question &question, Player player);

/// Gives "Black can force a win within 5 moves" for a win, and else its denial, with no full stop.
std::string describeVerdict(const Question &question, Verdict verdict, size_t depth);

/// As winnerOf, and also a White with no goal once she has the path of the dual, as in Hex.
std::optional<Player> shownWinnerOf(const Question &question);

/// What a picture's lines on the goals leave unsaid: the goals of Hex, or that of a player who only
/// blocks. May be empty.
std::string describeAims(const Scene &scene);

} // namespace gamec

// Positional games are a special case of rules. These functions lead from one form to the other.
#pragma once

#include "Game/Positional/PositionalGame.h"
#include "Game/Question.h"

namespace gamec {

/// The rules in which either player takes any free cell, and wins by his goal. `game` is valid.
/// Without `turns`, the players alternate after its schedule.
Question questionOf(PositionalGame game, std::optional<Turns> turns = std::nullopt);

/// Undoes `questionOf`, for a question that is positional.
PositionalGame viewOf(const Question &question);

/// The goal that the view would give `player`, with no copy made.
const Goal &goalOf(const Question &question, Player player);

/// The claimed dual of a positional game, or null.
const Dual *dualOf(const Question &question);

/// Whether each player may take each free cell, and do nothing else, in a fixed order of turns.
bool hasOnlyPlacements(const Question &question);

/// A positional game in which Black wins exactly when he does in `question`, at its depth and at
/// any smaller one. None if its rules say more than one can. The cells stay as they are.
std::optional<PositionalGame> asPositional(const Question &question);

/// For a Black who wins only by a full board on which White has not met her goal, at a depth that
/// fills it: the positional game in which he blocks that goal. He wins that one sooner.
std::optional<PositionalGame> asBlockingGame(const Question &question);

/// The goal of `owner`'s stones that is met just when `gate` holds. None if the gate asks for
/// anything else, or would be too large as a goal.
std::optional<Goal> goalOfGate(const Rules &rules, Gate gate, Player owner);

/// None unless each ending is a win by the player's own stones.
std::optional<Goal> monotoneGoalOf(const Rules &rules, ArrayRef<Ending> endings, Player player);

/// For each set, the case that `player` owns it while `others` hold, unless that cannot be.
std::vector<Condition> casesOf(const Lists<Cell> &sets, Player player, ArrayRef<Test> others = {});

/// `goal` as the cases of an ending, in which its sets have become tests.
std::vector<Condition> casesOf(const Goal &goal, Player player, CircuitBuilder &gates);

/// In a game that has only placements, the cell that a next move takes, and the move for a cell.
Cell cellTakenBy(const Question &question, Move move);
Move moveTaking(const Question &question, Cell cell);

} // namespace gamec

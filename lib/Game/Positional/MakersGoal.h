#pragma once

#include "Game/Model/Rules.h"

namespace gamec {

/// Black's endings as a goal of his own stones, if from `start` on they come to one and the moves
/// come to taking any free cell. That goes by what the conditions mean, and not by how they are
/// written. Fails if telling would take an ending with too many cases.
Expected<std::optional<Goal>> makersGoalOf(Rules rules, const State &start);

} // namespace gamec

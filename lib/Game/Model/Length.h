#pragma once

#include "Game/Question.h"

namespace gamec {

/// `longestPlay` for a game that has not ended, from its actions alone.
std::optional<size_t> boundOnLength(const Question &question);

} // namespace gamec

#pragma once

#include "Game/Question.h"

namespace gamec {

/// The same state, with the other player's win asked about. Breaker wins once Maker no longer can.
Expected<Question> askAboutOpponent(Question question);

} // namespace gamec

#pragma once

#include "Analysis/Reach.h"
#include "Encode/Rules/Logic.h"

namespace gamec::ruleplay {

/// What all parts of the formula of a game with a rulebook work from.
struct Setting {
  const Question &question;
  const Rules &rules;
  const Reach &reach;
  Logic &logic;

  /// Declares the bits of a move, or a part of them.
  std::vector<Var> declareMoveBits(size_t time, const Twine &part, size_t count) const {
    return logic.declareBits("m" + Twine(time + 1) + part, count, Stage::Moves,
                             question.moverAt(time) == Player::Black ? Quantifier::Exists
                                                                     : Quantifier::Forall);
  }
};

} // namespace gamec::ruleplay

#include "Game/Question.h"

#include <gtest/gtest.h>

using namespace gamec;

TEST(Rules, TurnsRepeatTheirCycleAfterTheOpening) {
  const Turns connect6{{Player::Black},
                       {Player::White, Player::White, Player::Black, Player::Black}};
  const Schedule expected{Player::Black, Player::White, Player::White,
                          Player::Black, Player::Black, Player::White};
  EXPECT_EQ(connect6.unroll(6), expected);
}

TEST(Rules, ACutHoldsWhenNoPathIsLeft) {
  const Network chain{Relation(2, {{Cell{0}, Cell{1}}}), {Cell{0}}, {Cell{1}}};
  CellSet owned(2);
  EXPECT_FALSE(holds(Goal{CutGoal{chain}}, owned));
  owned.insert(Cell{1});
  EXPECT_TRUE(holds(Goal{CutGoal{chain}}, owned));
  EXPECT_FALSE(holds(Goal{PathGoal{chain}}, owned));
}

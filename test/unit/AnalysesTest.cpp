#include "Analysis/Analyses.h"
#include "Compile/PassTable.h"
#include "Driver/Load.h"
#include "Game/Positional/View.h"

#include <gtest/gtest.h>

using namespace gamec;

TEST(Analyses, ReuseAListingUntilTheGoalOrTheStonesChange) {
  PositionalGame game = viewOf(llvm::cantFail(loadQuestion("#3")));
  Analyses analyses;
  const ExpansionLimits limits{5, 100, 100'000};
  const auto sets = analyses.minimalSets(game, Player::Black, limits);
  ASSERT_EQ(sets->size(), 11U);
  game.firstMoves = CellList{Cell{0}};
  EXPECT_EQ(analyses.minimalSets(game, Player::Black, limits), sets);
  EXPECT_EQ(analyses.minimalSets(game, Player::Black, {3, 100, 100'000})->size(), 8U);
  game.cells[Cell{4}].stone = Player::Black;
  EXPECT_NE(analyses.minimalSets(game, Player::Black, limits), sets);
  game.cells[Cell{4}].stone.reset();
  std::get<PathGoal>(game.blackGoal[0]).network.sources.pop_back();
  EXPECT_LT(analyses.minimalSets(game, Player::Black, limits)->size(), 11U);
}

TEST(Analyses, FailWhereListingAgainWould) {
  const PositionalGame game = viewOf(llvm::cantFail(loadQuestion("#3")));
  Analyses analyses;
  for (size_t maxSets : {10, 100, 11, 10})
    for (uint64_t work : {50, 100'000, 50})
      EXPECT_EQ(analyses.minimalSets(game, Player::Black, {5, maxSets, work}) != nullptr,
                minimalWinningSets(game.blackGoal, CellSet(9), {5, maxSets, work}).has_value());
}

TEST(Passes, OnGamesAllSayWhatAMoveIs) {
  for (const PassInfo &pass : passTable()) {
    if (pass.input != IRKind::Game || pass.name == "trim-depth")
      continue;
    const bool isForPositional =
        pass.needs.has(Trait::OnlyPlacements) && pass.needs.has(Trait::Monotone);
    EXPECT_NE(isForPositional, pass.needs.has(Trait::Rulebook)) << pass.name.str();
  }
}

TEST(Passes, ThatAnEncodingNeedsFailWithoutTheirTraits) {
  const PassInfo pass{"picky",
                      "",
                      IRKind::Game,
                      false,
                      {Trait::MakerBreaker},
                      [](AnyIR &, Analyses &, Knowledge) -> Expected<bool> { return true; }};
  Analyses analyses;
  PositionalGame game = viewOf(llvm::cantFail(loadQuestion("#2")));
  AnyIR module(game);
  EXPECT_TRUE(llvm::cantFail(pass.run(module, analyses, {})));
  game.whiteGoal = game.blackGoal;
  module = game;
  EXPECT_NE(
      llvm::toString(pass.run(module, analyses, {}).takeError()).find("needs a White with no goal"),
      std::string::npos);
}

#include "Elaborate/Elaboration.h"
#include "Game/Question.h"

#include <gtest/gtest.h>

using namespace gamec;

static BoardPosition elaborated(StringRef text) {
  Sources sources;
  return llvm::cantFail(elaborateQuestion(sources, llvm::cantFail(sources.add("test", text)), {}))
      .board();
}

TEST(Elaborate, KeepsTheAuthorsWords) {
  const BoardPosition game = elaborated(R"(
    shape el { "X." "XX" }
    board Rows(k: int) { positions (x, y) for x in 1..3, y in 1..3; let row = line of k; }
    game G(k: int = 3, piece: shape = el) on Rows(k - 1) {
      black wins by row // either
        or (any of { /* a diagonal */ (k, k) for k in 1..2 } and el);
      white wins by piece;
    })");
  EXPECT_EQ(game.goalWords[0],
            R"(row or (any of { (k, k) for k in 1..2 } and el), where row = line of k, k = 2)");
  EXPECT_EQ(game.goalWords[1], "piece, where piece = el");
}

TEST(Elaborate, DescribesTheGraphOfABoard) {
  const BoardPosition game = elaborated(R"(game G {
    positions edges of graph({ 9, 0, 4, 7 }, { (9, 4), (0, 9) });
    black wins by all of (9, 0);
  })");
  ASSERT_TRUE(game.graph && !game.layout);
  const BoardGraph graph = game.graph.value_or(BoardGraph());
  EXPECT_EQ(graph.cells, BoardGraph::Cells::Edges);
  EXPECT_EQ(graph.vertices, (std::vector<std::string>{"0", "4", "7", "9"}));
  EXPECT_EQ(graph.edges, (std::vector<std::pair<uint32_t, uint32_t>>{{0, 3}, {1, 3}}));
  EXPECT_EQ(game.findCell("4-9"), Cell{1});
}

#include "Driver/Load.h"
#include "Duality/Duality.h"
#include "Import/Grid.h"
#include "Import/Pg.h"
#include "Import/Record.h"

#include "Game/Positional/View.h"
#include "gtest/gtest.h"

#include <numeric>
#include <random>

using namespace gamec;

namespace {

PositionalGame importPg(StringRef text, const PgOptions &options = {}) {
  Sources sources;
  return llvm::cantFail(readPg(sources, llvm::cantFail(sources.add("test.pg", text)), options));
}

PositionalGame throughPg(const PositionalGame &game) {
  std::string text;
  llvm::raw_string_ostream out(text);
  llvm::cantFail(emitPg(questionOf(game), out));
  return importPg(text);
}

std::string turnLetters(const PositionalGame &game) {
  std::string letters;
  for (Player player : game.schedule)
    letters += nameOf(player).front();
  return letters;
}

/// In the record's own colours: "black stones | white stones | who moves".
std::string replayed(StringRef text, const RecordOptions &options = {}) {
  Sources sources;
  const BoardPosition game =
      llvm::cantFail(
          readQuestion(sources, llvm::cantFail(sources.add("test", text)),
                       {{{}, {}, options.depth, ""}, false, options.toMove, options.afterMove}))
          .board();
  std::string result;
  for (Player color : {Player::Black, Player::White}) {
    for (Cell cell : game.stonesOf(game.colorsSwapped ? opponentOf(color) : color).list())
      result += game.cells[cell].name + " ";
    result += "| ";
  }
  return result + (game.colorsSwapped ? "white" : "black");
}

CellSet cellsOfMask(size_t numCells, uint32_t mask) {
  CellSet cells(numCells);
  for (Cell cell : IdRange<Cell>(numCells))
    if (mask >> indexOf(cell) & 1)
      cells.insert(cell);
  return cells;
}

/// A Hex board as an edge list, with meaningless names in a random order.
std::string shuffledHex(int columns, int rows, std::mt19937 &random, bool dropAnEdge = false) {
  std::vector<int> ids(columns * rows);
  std::iota(ids.begin(), ids.end(), 0);
  std::string text = "#source s\n#target t\n#positions";
  for (int id : ids)
    text += " " + std::to_string(id);
  std::shuffle(ids.begin(), ids.end(), random);
  auto name = [&](int x, int y) { return std::to_string(ids[y * columns + x]); };
  text += "\n#edges\n";
  for (int x = 0; x < columns; ++x) {
    text += "s " + name(x, 0) + "\nt " + name(x, rows - 1) + "\n";
    for (int y = 0; y < rows; ++y)
      for (auto [u, v] : {std::pair(x + 1, y), {x, y + 1}, {x - 1, y + 1}})
        if (u >= 0 && u < columns && v < rows && !std::exchange(dropAnEdge, false))
          text += name(x, y) + " " + name(u, v) + "\n";
  }
  return text;
}

GoalTerm randomImportTerm(size_t numCells, std::mt19937 &random) {
  auto cells = [&] { return cellsOfMask(numCells, random() & (random() | 1)).list(); };
  auto relation = [&] {
    std::vector<Relation::Edge> edges;
    const bool symmetric = random() % 2 == 0;
    for (size_t count = random() % (2 * numCells); count != 0; --count) {
      edges.emplace_back(Cell(random() % numCells), Cell(random() % numCells));
      if (symmetric)
        edges.emplace_back(Relation::Edge(edges.back().second, edges.back().first));
    }
    return Relation(numCells, edges);
  };
  SetsGoal listed;
  switch (random() % 4) {
  case 0:
    return PathGoal{{relation(), cells(), cells()}};
  case 1:
    return CutGoal{{relation(), cells(), cells()}};
  case 2:
    return ShapeGoal{{relation()}, {{2 + static_cast<uint32_t>(random() % 2), {{0, 0, 1}}}}};
  default:
    listed.sets.add(cells());
    listed.sets.add(cells());
    return listed;
  }
}

} // namespace

TEST(Pg, DepthCutsOrExtendsTheSchedule) {
  auto turns = [](const std::string &times, std::optional<Depth> depth) {
    return turnLetters(importPg("#positions a b c d\n#blackwins a\n" + times, {false, depth}));
  };
  EXPECT_EQ(turns("", {}), "bwbw");
  EXPECT_EQ(turns("#times", {}), "");
  EXPECT_EQ(turns("#times t5\n#blackturns t5", Depth{3}), "bwb");
  EXPECT_EQ(turns("#times t5\n#blackturns", Depth()), "wbwb");
  EXPECT_EQ(turns("#times z y x\n#blackturns x y", {}), "wbb");
  EXPECT_EQ(turns("#times z y x\n#blackturns x y", Depth{2}), "wb");
  EXPECT_EQ(turns("#times z y x w\n#blackturns x y", Depth{5}), "wbbwb");
}

TEST(Pg, FirstMovesAreTheFreeOnesListed) {
  const std::string game = "#positions a b c\n#blackwins a\n#whiteinitials b\n#firstmoves";
  EXPECT_FALSE(importPg(game).firstMoves);
  EXPECT_EQ(importPg(game + " b c % not a").firstMoves, CellList{Cell{2}});
}

TEST(Pg, RepeatedSectionsAddUp) {
  const PositionalGame game =
      importPg("#Positions a\n#BLACKWINS a b\n#positions b c\n#blackwins c");
  EXPECT_TRUE(holds(game.blackGoal, cellsOfMask(3, 0b011)));
  EXPECT_TRUE(holds(game.blackGoal, cellsOfMask(3, 0b100)));
  EXPECT_FALSE(holds(game.blackGoal, cellsOfMask(3, 0b010)));
}

TEST(Pg, AnEdgeBetweenTheTerminalsDecides) {
  const StringRef text = "#positions a\n#source s\n#target t\n#edges\ns a\na a\na t\nt s";
  EXPECT_EQ(winnerOf(importPg(text)), Player::Black);
  EXPECT_FALSE(holds(importPg(text, {true, {}}).blackGoal, cellsOfMask(1, 1)));
}

TEST(Pg, AWholeHexBoardGetsItsDualWhateverItsNames) {
  std::mt19937 random(1);
  for (int columns = 1; columns <= 4; ++columns) {
    for (int rows = 1; rows <= 3; ++rows) {
      PositionalGame game = importPg(shuffledHex(columns, rows, random));
      ASSERT_TRUE(game.dual && game.layout) << columns << "x" << rows;
      game.dual->claimedAt = "the test";
      EXPECT_TRUE(llvm::cantFail(proveDual(game)));
    }
  }
  EXPECT_TRUE(importPg(shuffledHex(30, 17, random)).dual);
  EXPECT_FALSE(importPg(shuffledHex(3, 3, random, true)).dual);
  EXPECT_FALSE(importPg(shuffledHex(3, 3, random), {true, {}}).dual);
  EXPECT_FALSE(importPg(shuffledHex(3, 3, random) + "#blackwins 0").dual);
}

TEST(Pg, WrittenGoalsHoldOnTheSameStones) {
  std::mt19937 random(2);
  for (int trial = 0; trial < 1500; ++trial) {
    PositionalGame game;
    const size_t numCells = 1 + random() % 5;
    const char *const names[] = {"s", "t", "s_0", "x", "na"};
    for (const char *name : ArrayRef<const char *>(names, numCells))
      game.cells.add({name, std::nullopt});
    game.schedule = Turns::alternating(Player::White).unroll(2 * numCells);
    for (Player player : {Player::Black, Player::White})
      for (size_t count = random() % 3; count != 0; --count)
        game.goalOf(player).push_back(randomImportTerm(numCells, random));

    const PositionalGame again = throughPg(game);
    ASSERT_EQ(again.schedule, game.schedule);
    if (const std::optional<Player> winner = winnerOf(game)) {
      EXPECT_EQ(holds(again.blackGoal, CellSet(numCells).complement()), winner == Player::Black);
      continue;
    }
    for (uint32_t mask = 0; mask < 1U << numCells; ++mask)
      for (Player player : {Player::Black, Player::White})
        ASSERT_EQ(holds(again.goalOf(player), cellsOfMask(numCells, mask)),
                  holds(game.goalOf(player), cellsOfMask(numCells, mask)))
            << "trial " << trial;
  }
}

TEST(Pg, GamesWithNoCellsSurvive) {
  PositionalGame game;
  EXPECT_EQ(winnerOf(throughPg(game)), std::nullopt);
  game.blackGoal.push_back(CutGoal{});
  EXPECT_EQ(winnerOf(throughPg(game)), Player::Black);
}

TEST(Grid, NamesGoPastZ) {
  EXPECT_EQ(gridName(26, 9), "aa10");
  StringRef text = "AZ3x";
  EXPECT_EQ(takeGridName(text), (std::array<uint32_t, 2>{51, 2}));
  EXPECT_EQ(text, "x");
}

TEST(Sgf, SetupAndSyntax) {
  EXPECT_EQ(replayed("(;GM[11];B[k11])"), "k11 | | white");
  EXPECT_EQ(replayed("(;gm[11]AB[A1]\n[b\\\n2][c\n3];ae[a1]AddWhite[c3]PL[w])"), "b2 | c3 | white");
  EXPECT_EQ(replayed("(;GM[11]C[\\];B[a1\\] \\\\];W[b1])"), "| b1 | black");
  EXPECT_EQ(replayed("(;GM[11];B[a1](;W[a2](;B[a3])(;B[b3]))(;W[b2]))"), "a1 a3 | a2 | white");
  EXPECT_EQ(replayed("(;GM[11];B[a1];W[pass];B[];W[resign])"), "a1 | | white");
}

TEST(Sgf, TheNextMoveTellsWhichSwapWasMeant) {
  EXPECT_EQ(replayed("(;GM[11];B[a3];W[swap-pieces];B[b2])"), "b2 | c1 | white");
  EXPECT_EQ(replayed("(;GM[11];B[a3];W[swap-pieces];W[b2])"), "a3 | b2 | black");
  EXPECT_EQ(replayed("(;GM[11];B[a3];W[swap-pieces];W[b2])", {{}, {}, 2}), "a3 | | white");
  EXPECT_EQ(replayed("(;GM[11];B[a3];W[swap-pieces])"), "| c1 | black");
  EXPECT_EQ(replayed("(;GM[11]AP[HexGui:0.9.GIT];B[a3];W[swap-pieces])"), "a3 | | white");
  EXPECT_EQ(replayed("(;GM[11];B[a3];W[swap-sides])"), "a3 | | white");
}

TEST(Sgf, LittleGolemsFirstMoverIsBlack) {
  EXPECT_EQ(replayed("(;FF[4]SZ[13];W[mf];B[ab])"), "m6 | a2 | black");
  EXPECT_EQ(replayed("(;FF[4]SZ[13];W[mf];B[swap];W[kj])"), "k10 | f13 | white");
  EXPECT_EQ(replayed("(;EV[hex.ch.1]SZ[13];W[mf];B[resign])"), "m6 | | white");
}

TEST(Record, OptionsPickTheQuestion) {
  const StringRef record = "(;GM[11]AB[c3];W[a1];B[a2];W[a3])";
  EXPECT_EQ(replayed(record, {{}, {}, 0}), "c3 | | white");
  EXPECT_EQ(replayed(record, {{}, {}, 1}), "c3 | a1 | black");
  EXPECT_EQ(replayed(record, {{}, Player::White, {}}), "a2 c3 | a1 a3 | white");
}

TEST(Link, Moves) {
  EXPECT_EQ(replayed("https://hexworld.org/board/#11r9c1,b4:sh4g8"), "h4 | d2 g8 | black");
  EXPECT_EQ(replayed("hexworld.org/board/#11mn,b4%3aSh4:p:rw"), "b4 | h4 | white");
  EXPECT_EQ(replayed("http://www.trmph.com/hex/board#13,a1b2m13"), "a1 m13 | b2 | white");
  EXPECT_EQ(replayed("#5x2,e1:sb5"), "b5 | a5 | white");
  EXPECT_EQ(replayed("#3,a1,b2c3"), "a1 | | white");
  EXPECT_EQ(replayed("#3,a1,b2c3", {{}, {}, 2}), "a1 | b2 | black");
}

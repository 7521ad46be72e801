#include "Bench/Openings.h"

#include "Analysis/Scramble.h"
#include "Game/Goals/Kind.h"
#include "Game/Model/Interpreter.h"
#include "Game/Positional/View.h"
#include "Support/Limits.h"

namespace gamec::bench {

std::optional<Range> Range::parse(StringRef text) {
  const auto [first, second] = text.split("..");
  Range range;
  if (first.getAsInteger(10, range.least) ||
      (text.contains("..") ? second : first).getAsInteger(10, range.most) ||
      range.least > range.most || range.most > limits::depth)
    return std::nullopt;
  return range;
}

std::string Range::str() const {
  return std::to_string(least) + (least == most ? "" : ".." + std::to_string(most));
}

/// Listed sets show every symmetry, also one that swaps two terms, but they may be very many.
static bool addBlocksOfGoal(const Goal &goal, size_t numCells, Blocks &blocks) {
  auto addSets = [&](const ExpansionLimits &limits) {
    std::optional<Lists<Cell>> sets = minimalWinningSets(goal, CellSet(numCells), limits);
    if (sets)
      blocks.push_back(std::move(*sets));
    return sets.has_value();
  };
  return addSets({numCells, 5'000, 5'000'000}) || addBlocks(goal, blocks) ||
         addSets(ExpansionLimits::utmost(numCells));
}

static std::optional<PointBlocks> blocksOfGame(const Question &question) {
  if (!question.isPositional())
    return blocksOfRules(*question.rules);
  PointBlocks blocks{{}, question.numCells()};
  for (Player player : {Player::Black, Player::White})
    if (!addBlocksOfGoal(goalOf(question, player), question.numCells(), blocks.families))
      return std::nullopt;
  return blocks;
}

Openings::Openings(const Question &start, uint64_t seed, Range range, size_t depth)
    : start(start), state(seed), depth(depth), blocks(blocksOfGame(start)) {
  for (size_t length = range.least; length <= range.most; ++length)
    lengths.push_back(length);
  auto isNotBlacksTurn = [&](size_t length) {
    return length >= start.depth || start.moverAt(length) != Player::Black;
  };
  if (!llvm::all_of(lengths, isNotBlacksTurn))
    llvm::erase_if(lengths, isNotBlacksTurn);
}

/// SplitMix64, since the standard library's distributions differ from one library to the next.
uint64_t Openings::drawBelow(uint64_t bound) {
  uint64_t value = state += 0x9e3779b97f4a7c15;
  value = (value ^ value >> 30) * 0xbf58476d1ce4e5b9;
  value = (value ^ value >> 27) * 0x94d049bb133111eb;
  return (value ^ value >> 31) % bound;
}

uint64_t Openings::fingerprintOfStones(const Question &position) const {
  if (!blocks) {
    uint64_t hash = 0;
    for (Value value : position.state.values)
      hash = scramble(hash + 1 + indexOf(value));
    return hash;
  }
  Blocks stones;
  for (Player player : {Player::Black, Player::White})
    stones.emplace_back().add(stonesOf(*position.rules, position.state, player).list());
  SmallVector<const Lists<Cell> *> families(llvm::make_pointer_range(blocks->families));
  llvm::append_range(families, llvm::make_pointer_range(stones));
  return fingerprintOf(families, blocks->numPoints);
}

Opening Openings::next() {
  Opening opening{Opening::Kind::New, {}, start};
  Question &question = opening.position;
  for (size_t left = lengths[drawBelow(lengths.size())]; left > 0; --left) {
    const MoveList moves = legalMoves(question);
    if (moves.empty())
      return {Opening::Kind::Ended};
    const Move move = moves[drawBelow(moves.size())];
    opening.moves.push_back(nameOfMove(question, move));
    question.name += (opening.moves.size() == 1 ? " after " : " ") + opening.moves.back();
    question = afterMove(std::move(question), move);
  }
  if (legalMoves(question).empty())
    return {Opening::Kind::Ended};
  question.depth = std::min(question.depth, depth);
  if (!seen.emplace(fingerprintOfStones(question), question.schedule()).second)
    return {Opening::Kind::Duplicate};
  return opening;
}

} // namespace gamec::bench

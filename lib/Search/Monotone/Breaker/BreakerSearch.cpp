// Breaker's win, played to the end. On a full board she has blocked Maker's goal exactly when he
// has not met it, so the engine for his game answers, with the verdict turned round. Her own sets,
// which are all the ways to block his, are never listed.
#include "Game/Clock.h"
#include "Game/Positional/PositionalGame.h"
#include "Search/Driver/EngineTable.h"
#include "Search/Monotone/Breaker/MakersGame.h"

namespace gamec::searching {
namespace {

/// Maker's game, in which he has `numLeft` moves in a row after the horizon.
struct MakerGame {
  MakerGame(const PositionalGame &breaker, size_t breakerHorizon, size_t numLeft)
      : game(makersGameOf(breaker)) {
    game.schedule.resize(breakerHorizon);
    game.schedule.insert(game.schedule.end(), numLeft, Player::Black);
    horizon = Clock(game.schedule).trimmed(game.depth());
  }

  PositionalGame game;
  size_t horizon;
  EngineMaker make;
};

class BreakerSearch final : public Engine {
public:
  BreakerSearch(const PositionalGame &game, std::shared_ptr<const MakerGame> maker,
                const Storage &storage)
      : game(game), spare(storage.part(1, storage.bytes / 2)), exact(std::move(maker)),
        exactEngine(exact->make(storage.part(0, storage.bytes / 2))) {}

  Answer decide(const Query &query, Budget &budget) override {
    Answer answer = llvm::is_contained(query.line, pass)
                        ? decideAfterPass(query, budget)
                        : exactEngine->decide({query.line, exact->horizon}, budget);
    if (answer.verdict != Verdict::Unknown)
      answer.verdict = answer.verdict == Verdict::Win ? Verdict::NoWin : Verdict::Win;
    return answer;
  }

  bool prove(Player prover, ProofWriter &text, Budget &budget) override {
    return exactEngine->prove(opponentOf(prover), text, budget);
  }

private:
  /// A pass leaves one more cell at the end, and those are all Maker's.
  Answer decideAfterPass(const Query &query, Budget &budget) {
    if (!generous) {
      generous.emplace(game, query.horizon, game.freeCells().size());
      generousEngine = chooseEngine(generous->game, generous->horizon, budget).make(spare);
    }
    return generousEngine->decide({query.line, generous->horizon}, budget);
  }

  const PositionalGame &game;
  const Storage spare;
  const std::shared_ptr<const MakerGame> exact;
  const std::unique_ptr<Engine> exactEngine;
  std::optional<MakerGame> generous;
  std::unique_ptr<Engine> generousEngine;
};

} // namespace

bool onlyBlocks(const Goal &goal) {
  return soleTerm<BlockingGoal>(goal) || soleTerm<CutGoal>(goal);
}

bool blocksToTheEnd(const PositionalGame &game, size_t horizon) {
  const size_t numFree = game.freeCells().size();
  return hasTrait(game, Trait::MakerBreaker) && onlyBlocks(game.blackGoal) &&
         numFree <= game.depth() && horizon == Clock(game.schedule).trimmed(numFree);
}

PositionalGame makersGameOf(PositionalGame breaker) {
  breaker.blackGoal = llvm::cantFail(blockerOf(breaker.blackGoal, breaker.numCells()));
  breaker.dual.reset();
  swapColors(breaker);
  return breaker;
}

EngineMaker prepareBreakerSearch(const PositionalGame &game, size_t horizon, Budget &budget) {
  if (!blocksToTheEnd(game, horizon))
    return nullptr;
  auto maker = std::make_shared<MakerGame>(game, horizon, game.freeCells().size() - horizon);
  if (maker->horizon == 0 || winnerOf(maker->game))
    return nullptr;
  maker->make = chooseEngine(maker->game, maker->horizon, budget).make;
  return [&game, maker](const Storage &storage) {
    return std::make_unique<BreakerSearch>(game, maker, storage);
  };
}

} // namespace gamec::searching

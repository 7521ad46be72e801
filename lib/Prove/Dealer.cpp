#include "Prove/Dealer.h"

#include "Search/Parallel/Job.h"

namespace gamec::searching {

Dealer::Dealer(Covering covering, IdVector<Cell, uint64_t> orbits, size_t numJobs)
    : covering(std::move(covering)), orbits(std::move(orbits)), clocks(numJobs) {}

void Dealer::awaitTurn(size_t job) const {
  const std::pair own(clocks[job].load(), job);
  for (size_t other = 0; other < clocks.size(); ++other)
    waitUntil([&] { return own <= std::pair(clocks[other].load(), other); });
}

std::optional<Cell> Dealer::deal(size_t job) {
  // The image of a move that is in hand will soon cost nothing.
  const std::optional<Cell> move = covering.nextMove([&](Cell cell) {
    return !hasFailed && llvm::none_of(hands, [&](const Hand &hand) {
      return !hand.reply && orbits[hand.move] == orbits[cell];
    });
  });
  if (move)
    hands.push_back({*move, job, std::nullopt});
  return move;
}

void Dealer::takeReply(size_t job, std::optional<WrittenStep> reply) {
  Hand &hand = *llvm::find_if(llvm::reverse(hands), [&](const Hand &h) { return h.job == job; });
  hasFailed |= !reply;
  if (reply)
    covering.add(hand.move, reply->reliance);
  hand.reply = std::move(reply);
}

} // namespace gamec::searching

#include "Prove/WorkQueue.h"

#include "Search/Parallel/Job.h"

namespace gamec::searching {

WorkQueue::WorkQueue(Covering covering, IdVector<Cell, uint64_t> orbits, size_t numJobs)
    : covering(std::move(covering)), orbits(std::move(orbits)), clocks(numJobs) {}

void WorkQueue::awaitTurn(size_t job) const {
  const std::pair own(clocks[job].load(), job);
  for (size_t other = 0; other < clocks.size(); ++other)
    waitUntil([&] { return own <= std::pair(clocks[other].load(), other); });
}

std::optional<Cell> WorkQueue::takeMove(size_t job) {
  // The image of a move that is in hand will soon cost nothing.
  const std::optional<Cell> move = covering.nextMove([&](Cell cell) {
    return !hasFailed && llvm::none_of(tasks, [&](const Task &task) {
      return !task.reply && orbits[task.move] == orbits[cell];
    });
  });
  if (move)
    tasks.push_back({*move, job, std::nullopt});
  return move;
}

void WorkQueue::putReply(size_t job, std::optional<WrittenStep> reply) {
  Task &task = *llvm::find_if(llvm::reverse(tasks), [&](const Task &h) { return h.job == job; });
  hasFailed |= !reply;
  if (reply)
    covering.add(task.move, reply->zone);
  task.reply = std::move(reply);
}

} // namespace gamec::searching

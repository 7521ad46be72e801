#include "Search/Driver/Budget.h"

namespace gamec::searching {

void Budget::synchronize() {
  while (spent >= nextBarrier) {
    action = std::max(action, job->synchronize(false));
    nextBarrier =
        action == Job::Action::Stop ? UINT64_MAX : nextBarrier + job->stepsBetweenBarriers();
  }
}

void Budget::cooperate(Job &own, Barrier &barrier, function_ref<bool()> search) {
  job = &own;
  own.join(barrier);
  nextBarrier = spent + barrier.stepsBetween;
  while (!search() && action == Job::Action::StartOver)
    action = Job::Action::GoOn;
  if (action != Job::Action::Stop)
    own.synchronize(true);
  job = nullptr;
  nextBarrier = UINT64_MAX;
  action = Job::Action::GoOn;
}

} // namespace gamec::searching

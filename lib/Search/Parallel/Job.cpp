#include "Search/Parallel/Job.h"

#include "Search/Driver/Checkpoint.h"

#include <thread>

namespace gamec::searching {

void waitUntil(function_ref<bool()> isSo) {
  for (unsigned tries = 0; !isSo(); ++tries) {
    if (tries < tuning::spinsBeforeSleep)
      std::this_thread::yield();
    else
      std::this_thread::sleep_for(std::chrono::microseconds(50));
  }
}

PortableTable::PortableTable(const Storage &storage) : job(storage.job), name(storage.name) {
  [[maybe_unused]] const bool isNew = !job || job->tables.emplace(name, this).second;
  assert(isNew && "two tables have one name");
}

PortableTable::~PortableTable() {
  if (job)
    job->tables.erase(name);
}

void PortableTable::restore() {
  if (job && job->checkpoint)
    job->checkpoint->restore(name, *this);
}

uint64_t Barrier::Mailbox::post(Report report) {
  reports[(numReports + 1) % reports.size()] = std::move(report);
  return ++numReports;
}

const Barrier::Report &Barrier::Mailbox::read(uint64_t number) const {
  waitUntil([&] { return numReports >= number; });
  return reports[number % reports.size()];
}

void Job::join(Barrier &place) {
  barrier = &place;
  taken.clear();
  claimed.clear();
}

Barrier::Report Job::report(bool isLast) {
  Barrier::Report own{{}, std::exchange(stored, {}), {}, isLast};
  for (const auto &[name, table] : tables)
    if (!table->unsent.empty())
      own.records.emplace_back(name, std::exchange(table->unsent, {}));
  for (const Attempt &attempt : line)
    if (attempt.position != 0 && attempt.move != Attempt::noneYet)
      own.attempts.push_back(attempt.claimOn(attempt.move));
  return own;
}

/// Returns whether to start over. `taken` is still that of the last barrier.
bool Job::learnFrom(const Barrier::Report &other, bool hasPrecedence) {
  for (const auto &[name, records] : other.records)
    if (const auto found = tables.find(name); found != tables.end())
      found->second->take(records);
  return llvm::any_of(line, [&](const Attempt &attempt) {
    const uint64_t claim = attempt.claimOn(attempt.move);
    return (attempt.position != 0 && llvm::is_contained(other.stored, attempt.position)) ||
           (hasPrecedence && !taken.contains(claim) && llvm::is_contained(other.attempts, claim));
  });
}

Job::Action Job::synchronize(bool isLast) {
  Barrier::Mailbox &mailbox = barrier->mailboxes[index];
  const uint64_t number = mailbox.post(report(isLast));
  bool startsOver = false;
  llvm::DenseSet<uint64_t> nowTaken;
  for (size_t other = 0; other < barrier->numJobs(); ++other) {
    if (other == index)
      continue;
    const Barrier::Report &theirs = barrier->mailboxes[other].read(number - 1);
    isLast |= theirs.isLast;
    startsOver |= learnFrom(theirs, other < index);
    nowTaken.insert(theirs.attempts.begin(), theirs.attempts.end());
  }
  taken = std::move(nowTaken);
  claimed.clear();
  claimed.insert(mailbox.read(number).attempts.begin(), mailbox.read(number).attempts.end());
  for (size_t time = 1; time < line.size(); ++time)
    line[time].isCrowded = isCrowdedAfter(line[time - 1]);
  if (isLast)
    barrier = nullptr;
  return isLast ? Action::Stop : startsOver ? Action::StartOver : Action::GoOn;
}

} // namespace gamec::searching

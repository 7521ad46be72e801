#include "Search/Parallel/Job.h"

#include "Search/Driver/Checkpoint.h"

#include <thread>

namespace gamec::searching {

void waitUntil(function_ref<bool()> isSo) {
  // The wait is mostly shorter than it takes to wake a thread.
  constexpr unsigned eagerTries = 2000;
  for (unsigned tries = 0; !isSo(); ++tries) {
    if (tries < eagerTries)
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

uint64_t Meeting::Seat::leave(Report report) {
  reports[(numReports + 1) % reports.size()] = std::move(report);
  return ++numReports;
}

const Meeting::Report &Meeting::Seat::read(uint64_t number) const {
  waitUntil([&] { return numReports >= number; });
  return reports[number % reports.size()];
}

void Job::join(Meeting &place) {
  meeting = &place;
  taken.clear();
  claimed.clear();
}

Meeting::Report Job::report(bool isLast) {
  Meeting::Report own{{}, std::exchange(stored, {}), {}, isLast};
  for (const auto &[name, table] : tables)
    if (!table->unsent.empty())
      own.records.emplace_back(name, std::exchange(table->unsent, {}));
  for (const Attempt &attempt : line)
    if (attempt.position != 0 && attempt.move != Attempt::noneYet)
      own.attempts.push_back(attempt.claimOn(attempt.move));
  return own;
}

/// Returns whether to start over. `taken` is still that of the last meeting.
bool Job::learnFrom(const Meeting::Report &other, bool hasPrecedence) {
  for (const auto &[name, records] : other.records)
    if (const auto found = tables.find(name); found != tables.end())
      found->second->take(records);
  return llvm::any_of(line, [&](const Attempt &attempt) {
    const uint64_t claim = attempt.claimOn(attempt.move);
    return (attempt.position != 0 && llvm::is_contained(other.stored, attempt.position)) ||
           (hasPrecedence && !taken.contains(claim) && llvm::is_contained(other.attempts, claim));
  });
}

Job::Course Job::meet(bool isLast) {
  Meeting::Seat &seat = meeting->seats[index];
  const uint64_t number = seat.leave(report(isLast));
  bool startsOver = false;
  llvm::DenseSet<uint64_t> nowTaken;
  for (size_t other = 0; other < meeting->numJobs(); ++other) {
    if (other == index)
      continue;
    const Meeting::Report &news = meeting->seats[other].read(number - 1);
    isLast |= news.isLast;
    startsOver |= learnFrom(news, other < index);
    nowTaken.insert(news.attempts.begin(), news.attempts.end());
  }
  taken = std::move(nowTaken);
  claimed.clear();
  claimed.insert(seat.read(number).attempts.begin(), seat.read(number).attempts.end());
  for (size_t time = 1; time < line.size(); ++time)
    line[time].isCrowded = isCrowdedAfter(line[time - 1]);
  if (isLast)
    meeting = nullptr;
  return isLast ? Course::Stop : startsOver ? Course::StartOver : Course::GoOn;
}

} // namespace gamec::searching

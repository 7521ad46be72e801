// One thread's part in a search. All jobs search the same question, each with tables of its own.
// After every so many steps they come to a barrier, hand each other their costly entries, and tell
// which moves they are trying, so that the others can put those off. Barriers come by steps and not
// by time, so every run takes the same course.
#pragma once

#include "Search/Driver/Key.h"
#include "Search/Driver/Tuning.h"
#include "Support/LLVM.h"

#include "llvm/ADT/DenseSet.h"

#include <atomic>
#include <cstring>
#include <map>

namespace gamec::searching {

class Checkpoint;
class Job;

void waitUntil(function_ref<bool()> isSo);

struct Storage {
  Storage(size_t bytes, Job *job = nullptr, uint64_t name = 0)
      : bytes(bytes), job(job), name(name) {}
  /// Each part has an `id` of its own, which is the same in every job and every run.
  Storage part(uint64_t id, size_t partBytes) const {
    return {partBytes, job, scramble(scramble(name + 1) + id)};
  }

  size_t bytes;
  Job *job;
  uint64_t name;
};

/// Gives its bytes as they lie in memory.
template <typename Record>
StringRef recordOf(const Record &record) {
  return {reinterpret_cast<const char *>(&record), sizeof(Record)};
}

/// A table whose entries can go to another job or to a checkpoint, as records of a fixed size.
class PortableTable {
public:
  PortableTable(const PortableTable &) = delete;
  virtual ~PortableTable();

  virtual void take(StringRef records) = 0;
  virtual void list(function_ref<void(StringRef record)> emit) const = 0;

protected:
  explicit PortableTable(const Storage &storage);
  /// Takes what the checkpoint has for this table.
  void restore();
  template <typename Record>
  void share(const Key &key, const Record &record, uint64_t work);

  template <typename Record, typename Take>
  static void forEachRecord(StringRef records, Take take) {
    for (Record record; records.size() >= sizeof(Record);
         records = records.drop_front(sizeof(Record))) {
      std::memcpy(&record, records.data(), sizeof(Record));
      take(record);
    }
  }

private:
  friend class Job;
  Job *const job;
  const uint64_t name;
  std::string unsent;
};

/// Synchronizes the jobs of one round. Each posts a report, and reads those that the others left
/// the time before, so that it need not wait for one that is a little behind.
class Barrier {
public:
  Barrier(size_t numJobs, uint64_t stepsBetween) : stepsBetween(stepsBetween), mailboxes(numJobs) {}

  /// Another job is not told of an entry that it would find about as quickly as it could read it.
  bool isWorthSharing(uint64_t work) const {
    return work >= stepsBetween / tuning::sharedPerBarrier;
  }

  size_t numJobs() const { return mailboxes.size(); }

  const uint64_t stepsBetween;

private:
  friend class Job;
  struct Report {
    std::vector<std::pair<uint64_t, std::string>> records;
    /// The positions of those records, and the moves that are being tried.
    std::vector<uint64_t> stored, attempts;
    bool isLast = false;
  };
  class Mailbox {
  public:
    /// Returns the report's number, from 1.
    uint64_t post(Report report);
    /// Waits until it is there.
    const Report &read(uint64_t number) const;

  private:
    /// While one is written, a slow job may still be reading the third before it.
    std::array<Report, 4> reports;
    std::atomic<uint64_t> numReports{0};
  };

  std::vector<Mailbox> mailboxes;
};

class Job {
public:
  enum class Action : uint8_t { GoOn, StartOver, Stop };

  /// A position on the line that the job is in, and the move that it is trying there.
  struct Attempt {
    static constexpr unsigned noneYet = UINT32_MAX;
    uint64_t position;
    /// Other jobs may be here too.
    bool isCrowded;
    unsigned move = noneYet;

    uint64_t claimOn(unsigned other) const { return scramble(position + other) >> 1; }
  };

  Job(size_t index, const Checkpoint *checkpoint) : index(index), checkpoint(checkpoint) {}

  void join(Barrier &place);
  /// To start over is to ask the engine again, because others have finished or taken up a part of
  /// this line.
  Action synchronize(bool isLast);

  uint64_t stepsBetweenBarriers() const { return barrier->stepsBetween; }
  void enter(const Key &key) {
    line.push_back({key.low, line.empty() || isCrowdedAfter(line.back())});
  }
  bool isTaken(unsigned move) const { return isTakenAt(line.back(), move); }

  std::vector<Attempt> line;
  /// They are found by name.
  std::map<uint64_t, PortableTable *> tables;

private:
  friend class PortableTable;

  /// Where jobs are together, the moves that nobody had at the last barrier are divided by their
  /// hashes. Otherwise all would turn to the same one.
  bool isTakenAt(const Attempt &attempt, unsigned move) const {
    const uint64_t claim = attempt.claimOn(move);
    return taken.contains(claim) ||
           (barrier && attempt.isCrowded && claim % barrier->numJobs() != index &&
            !claimed.contains(claim));
  }
  bool isCrowdedAfter(const Attempt &attempt) const {
    return attempt.isCrowded &&
           (attempt.move == Attempt::noneYet || isTakenAt(attempt, attempt.move));
  }

  Barrier::Report report(bool isLast);
  bool learnFrom(const Barrier::Report &other, bool hasPrecedence);

  const size_t index;
  const Checkpoint *const checkpoint;
  /// It is null while the job works alone.
  Barrier *barrier = nullptr;
  std::vector<uint64_t> stored;
  /// The attempts of the others at the last barrier, and its own.
  llvm::DenseSet<uint64_t> taken, claimed;
};

template <typename Record>
void PortableTable::share(const Key &key, const Record &record, uint64_t work) {
  if (!job || !job->barrier || !job->barrier->isWorthSharing(work))
    return;
  unsent += recordOf(record);
  job->stored.push_back(key.low);
}

} // namespace gamec::searching

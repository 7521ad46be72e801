#include "Bench/Reports.h"

#include "Support/Diagnostic.h"

#include "llvm/ADT/StringMap.h"

#include <cmath>

namespace gamec::bench {

RecordGroups byConfiguration(ArrayRef<Record> records) {
  RecordGroups groups;
  for (const Record &record : records)
    groups[record.job.configuration.name()].push_back(&record);
  return groups;
}

Table tableOfJobs(ArrayRef<Record> records) {
  Table table({"instance", "configuration", "status", "verdict", "expected", "decided by compiler",
               "variables", "clauses", "bytes", "compile s", "solve s", "peak MiB"});
  for (const Record &record : records)
    table.add({record.job.instance.name,
               record.job.configuration.name(),
               nameOf(record.status),
               nameOf(record.verdict),
               nameOf(record.job.instance.expected),
               record.decidedByCompiler ? "yes" : "no",
               record.variables,
               record.clauses,
               record.bytes,
               {record.secondsOf(record.compile), 3},
               {record.secondsOf(record.solve), 3},
               {std::max(record.compile.peakKiB, record.solve.peakKiB) / 1024.0, 1}});
  return table;
}

static StringRef gradeOf(const Record &record) {
  if (record.status != Record::Status::Solved)
    return nameOf(record.status);
  if (record.decidedByCompiler)
    return "decided";
  const double seconds = record.secondsOf(record.solve);
  return seconds < 0.1 ? "trivial" : seconds < 1 ? "easy" : seconds < 10 ? "medium" : "hard";
}

Table tableOfGrades(ArrayRef<Record> records) {
  Table table({"instance", "configuration", "expected", "grade", "solve s"});
  for (const Record &record : records)
    table.add({record.job.instance.name,
               record.job.configuration.name(),
               nameOf(record.job.instance.expected),
               gradeOf(record),
               {record.secondsOf(record.solve), 3}});
  return table;
}

Table tableOfTotals(ArrayRef<Record> records) {
  Table table({"configuration", "jobs", "solved", "win", "nowin", "decided by compiler", "timeout",
               "refused", "failed", "seconds"});
  for (const auto &entry : byConfiguration(records)) {
    auto count = [&](auto holds) -> int64_t { return llvm::count_if(entry.second, holds); };
    auto withStatus = [&](Record::Status status) {
      return count([&](const Record *record) { return record->status == status; });
    };
    const int64_t wins =
        count([](const Record *record) { return record->verdict == Verdict::Win; });
    double seconds = 0;
    for (const Record *record : entry.second)
      seconds += record->seconds();
    table.add({entry.first,
               static_cast<int64_t>(entry.second.size()),
               withStatus(Record::Status::Solved),
               wins,
               withStatus(Record::Status::Solved) - wins,
               count([](const Record *record) { return record->decidedByCompiler; }),
               withStatus(Record::Status::Timeout),
               withStatus(Record::Status::Refused),
               withStatus(Record::Status::Failed),
               {seconds, 1}});
  }
  return table;
}

static Table tableByInstance(ArrayRef<Record> records, ArrayRef<StringRef> suffixes,
                             function_ref<std::vector<Table::Entry>(const Record &)> entriesOf) {
  const RecordGroups groups = byConfiguration(records);
  llvm::MapVector<StringRef, std::vector<Table::Entry>> rows;
  for (const Record &record : records)
    rows[record.job.instance.name].resize(1 + groups.size() * suffixes.size(), "");
  std::vector<Table::Entry> headings{"instance"};
  for (const auto &[name, group] : groups) {
    for (const Record *record : group)
      llvm::copy(entriesOf(*record), &rows[record->job.instance.name][headings.size()]);
    for (StringRef suffix : suffixes)
      headings.emplace_back(name + suffix.str());
  }
  Table table(std::move(headings));
  for (auto &[name, row] : rows) {
    row[0] = name;
    table.add(std::move(row));
  }
  return table;
}

Table tableOfTimes(ArrayRef<Record> records) {
  return tableByInstance(records, {""}, [](const Record &record) {
    const bool isDone =
        record.status == Record::Status::Solved || record.status == Record::Status::Compiled;
    return std::vector{isDone ? Table::Entry(record.seconds(), 3) : nameOf(record.status)};
  });
}

Table tableOfSizes(ArrayRef<Record> records) {
  return tableByInstance(records, {" variables", " clauses"}, [](const Record &record) {
    return record.bytes == 0 ? std::vector<Table::Entry>()
                             : std::vector<Table::Entry>{record.variables, record.clauses};
  });
}

Expected<std::vector<RecordPair>> pairUp(ArrayRef<Record> records, StringRef first,
                                         StringRef second) {
  RecordGroups groups = byConfiguration(records);
  std::vector<StringRef> names;
  for (const auto &entry : groups)
    names.emplace_back(entry.first);
  for (StringRef name : {first, second})
    if (!llvm::is_contained(names, name))
      return makeError("--baseline and --candidate each name a configuration, and '" + name +
                           "' is none",
                       {"the campaign has " + listInWords(names, "and")});
  llvm::StringMap<const Record *> others;
  for (const Record *record : groups[second.str()])
    others[record->job.instance.name] = record;
  std::vector<RecordPair> pairs;
  for (const Record *record : groups[first.str()])
    if (const Record *other = others.lookup(record->job.instance.name))
      pairs.emplace_back(record, other);
  if (pairs.empty())
    return makeError("the two configurations share no instance");
  return pairs;
}

/// Whose deciding an instance while compiling leaves it out of a mean.
enum class Decider : uint8_t { Nobody, Candidate, Either };

/// Takes the pairs with `verdict`, or all if none is given.
static std::vector<Table::Entry> rowOfGains(ArrayRef<RecordPair> pairs, double threshold,
                                            std::optional<Verdict> verdict,
                                            ArrayRef<Decider> deciders) {
  auto counts = [&](const Record *record) {
    return verdict ? record->verdict == *verdict : record->verdict != Verdict::Unknown;
  };
  std::vector<Table::Entry> row{verdict ? nameOf(*verdict) : "all"};
  for (Decider decider : deciders) {
    int64_t count = 0;
    double logSum = 0;
    for (const auto &[baseline, candidate] : pairs) {
      const bool isLeftOut = (decider != Decider::Nobody && candidate->decidedByCompiler) ||
                             (decider == Decider::Either && baseline->decidedByCompiler);
      if ((counts(baseline) || counts(candidate)) && baseline->penalizedSeconds() > threshold &&
          !isLeftOut) {
        ++count;
        logSum += std::log(measurable(baseline->penalizedSeconds()) /
                           measurable(candidate->penalizedSeconds()));
      }
    }
    row.emplace_back(count);
    row.push_back(count == 0 ? Table::Entry("") : Table::Entry(std::exp(logSum / count), 1));
  }
  return row;
}

Table tableOfGains(ArrayRef<RecordPair> pairs, double threshold, bool isDetailed) {
  std::vector<Table::Entry> headings{"verdict", "instances", "gain", "not decided by compiler",
                                     "gain on those"};
  SmallVector<Decider> deciders{Decider::Nobody, Decider::Candidate};
  if (isDetailed) {
    headings.insert(headings.end(), {"left to the solver", "gain there"});
    deciders.push_back(Decider::Either);
  }
  Table table(std::move(headings));
  for (Verdict verdict : {Verdict::Win, Verdict::NoWin})
    table.add(rowOfGains(pairs, threshold, verdict, deciders));
  if (isDetailed)
    table.add(rowOfGains(pairs, threshold, std::nullopt, deciders));
  return table;
}

} // namespace gamec::bench

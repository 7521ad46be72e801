#include "Bench/Reports.h"

#include "Support/Diagnostic.h"
#include "Support/Output.h"
#include "Support/Process.h"
#include "Support/Try.h"

#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/Program.h"

#include <cmath>

namespace gamec::bench {

using RecordGroups =
    llvm::MapVector<std::string, std::vector<const Record *>, std::map<std::string, unsigned>>;

static RecordGroups byConfiguration(ArrayRef<Record> records) {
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

/// Clocks are too coarse for less.
static double measurable(double seconds) { return std::max(seconds, 0.001); }

Table tableOfGains(ArrayRef<RecordPair> pairs, double threshold) {
  Table table({"verdict", "instances", "gain", "not decided by compiler", "gain on those"});
  for (Verdict verdict : {Verdict::Win, Verdict::NoWin}) {
    std::vector<Table::Entry> row{nameOf(verdict)};
    for (const bool withDecided : {true, false}) {
      int64_t count = 0;
      double logSum = 0;
      for (const auto &[baseline, candidate] : pairs) {
        if ((baseline->verdict == verdict || candidate->verdict == verdict) &&
            baseline->penalizedSeconds() > threshold &&
            (withDecided || !candidate->decidedByCompiler)) {
          ++count;
          logSum += std::log(measurable(baseline->penalizedSeconds()) /
                             measurable(candidate->penalizedSeconds()));
        }
      }
      row.emplace_back(count);
      row.push_back(count == 0 ? Table::Entry("") : Table::Entry(std::exp(logSum / count), 1));
    }
    table.add(std::move(row));
  }
  return table;
}

/// In single quotes gnuplot expands nothing, and runs no `command`.
static std::string quoteForGnuplot(StringRef text) {
  std::string quoted = "'";
  for (char c : text)
    quoted += c == '\'' ? "''" : std::string{static_cast<uint8_t>(c) < ' ' ? ' ' : c};
  return quoted + "'";
}

static Expected<std::string> runGnuplot(const Twine &size, const Twine &commands) {
  const llvm::ErrorOr<std::string> gnuplot = llvm::sys::findProgramByName("gnuplot");
  if (!gnuplot)
    return makeError("plots need gnuplot",
                     {"on Debian or Ubuntu, run `sudo apt install gnuplot-nox`"});
  GAMEC_TRY_VALUE(scratch, ScratchDirectory::create());
  GAMEC_TRY(writeFile(scratch.file("plot"), ("set encoding utf8\nset terminal svg size " + size +
                                             " noenhanced font 'sans,13' background 'white'\n"
                                             "set grid\nset logscale y\n" +
                                             commands)
                                                .str()));
  GAMEC_TRY_VALUE(result, runProcess({{*gnuplot, "--default-settings", scratch.file("plot")},
                                      scratch.file("svg"),
                                      scratch.file("errors")}));
  if (result.exitedWith(0))
    return readFile(scratch.file("svg"));
  GAMEC_TRY_VALUE(complaint, readFile(scratch.file("errors")));
  return makeError("gnuplot ended with " + result.describe(), {complaint});
}

Expected<std::string> plotCactus(ArrayRef<Record> records) {
  std::string curves;
  std::string data;
  for (const auto &[name, group] : byConfiguration(records)) {
    std::vector<double> times;
    for (const Record *record : group)
      if (record->status == Record::Status::Solved)
        times.push_back(measurable(record->seconds()));
    if (times.empty())
      continue;
    llvm::sort(times);
    curves += (curves.empty() ? "plot " : ", ") +
              std::string("'-' with linespoints pointsize 0.6 title ") +
              quoteForGnuplot(name + " (" + std::to_string(times.size()) + ")");
    for (size_t index = 0; index < times.size(); ++index)
      data += llvm::formatv("{0} {1:f4}\n", index + 1, times[index]);
    data += "e\n";
  }
  if (curves.empty())
    return makeError("no job has a verdict, so there is nothing to plot");
  return runGnuplot("900,520",
                    llvm::formatv("set key outside right top Left reverse\n"
                                  "set xlabel 'instances solved'\n"
                                  "set ylabel 'seconds to compile and solve'\n"
                                  "set xrange [0:]\nset yrange [0.001:{0:f4}]\n{1}\n{2}",
                                  measurable(records[0].job.limits.seconds) * 1.2, curves, data));
}

Expected<std::string> plotScatter(ArrayRef<RecordPair> pairs) {
  std::string data;
  for (Verdict verdict : {Verdict::Win, Verdict::NoWin, Verdict::Unknown}) {
    for (const auto &[a, b] : pairs)
      if ((a->verdict == Verdict::Unknown ? b : a)->verdict == verdict)
        data += llvm::formatv("{0:f4} {1:f4}\n", measurable(a->penalizedSeconds()),
                              measurable(b->penalizedSeconds()));
    data += "e\n";
  }
  auto label = [](const Record *record) {
    return quoteForGnuplot(record->job.configuration.name() + ", seconds");
  };
  return runGnuplot(
      "640,640",
      llvm::formatv(
          "set logscale x\nset size square\nset key top left\nset xlabel {0}\nset ylabel {1}\n"
          "set xrange [0.001:{2:f4}]\nset yrange [0.001:{2:f4}]\n"
          "plot x linecolor 'gray' notitle, x/10 linecolor 'gray' dashtype 2 title 'ten times "
          "faster', "
          "'-' pointtype 7 pointsize 0.6 title 'win', '-' pointtype 4 pointsize 0.7 title 'no "
          "win', "
          "'-' pointtype 2 title 'neither solved'\n{3}",
          label(pairs[0].first), label(pairs[0].second),
          1.5 * measurable(pairs[0].first->job.limits.seconds), data));
}

} // namespace gamec::bench

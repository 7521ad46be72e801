#pragma once

#include "Bench/Job.h"
#include "Bench/Table.h"

#include "llvm/ADT/MapVector.h"

namespace gamec::bench {

using RecordGroups =
    llvm::MapVector<std::string, std::vector<const Record *>, std::map<std::string, unsigned>>;

/// The groups are in order of first appearance.
RecordGroups byConfiguration(ArrayRef<Record> records);

/// Clocks are too coarse for less.
inline double measurable(double seconds) { return std::max(seconds, 0.001); }

/// A row for each job.
Table tableOfJobs(ArrayRef<Record> records);

/// A row for each job, with a word for how hard it was.
Table tableOfGrades(ArrayRef<Record> records);

/// It has a row for each configuration.
Table tableOfTotals(ArrayRef<Record> records);

/// A row for each instance and a column for each configuration, with the seconds to a verdict, or
/// two columns with the variables and clauses.
Table tableOfTimes(ArrayRef<Record> records);
Table tableOfSizes(ArrayRef<Record> records);

using RecordPair = std::pair<const Record *, const Record *>;

/// The records of two configurations, for each instance that has both.
Expected<std::vector<RecordPair>> pairUp(ArrayRef<Record> records, StringRef first,
                                         StringRef second);

/// The geometric mean of the first's time over the second's, on the instances that take the first
/// more than `threshold` seconds and that either solves; and on those of them that the second's
/// compiler does not decide. `isDetailed` adds those that neither's does, and both verdicts
/// together.
Table tableOfGains(ArrayRef<RecordPair> pairs, double threshold, bool isDetailed);

enum class PlotFormat : uint8_t { Svg, Pdf, Png, Eps };

// Drawn by gnuplot.
Expected<std::string> plotCactus(ArrayRef<Record> records, PlotFormat format);
Expected<std::string> plotScatter(ArrayRef<RecordPair> pairs, PlotFormat format);

} // namespace gamec::bench

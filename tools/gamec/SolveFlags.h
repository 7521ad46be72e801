// The options of `gamec solve`, besides those of the input and the formula.
#pragma once

#include "Solve/Portfolio.h"
#include "SolveMonitor.h"

#include "llvm/Support/CommandLine.h"

namespace gamec {
namespace cl = llvm::cl;

enum class SolveEngine { Search, Qbf };

/// Declare it before parseOptions.
struct SolveFlags {
  static StringRef describeSearchEngines();

  cl::opt<SolveEngine> engine{
      "engine", cl::desc("What decides the game"), cl::init(SolveEngine::Search),
      cl::values(clEnumValN(SolveEngine::Search, "search", "the built-in search (default)"),
                 clEnumValN(SolveEngine::Qbf, "qbf", "a QBF solver"))};
  cl::opt<std::string> searchEngine{"search-engine", cl::desc(describeSearchEngines()),
                                    cl::value_desc("name")};
  cl::list<std::string> solver{
      "solver", cl::desc("A solver or its description; several, as in a,b, race (default: depqbf)"),
      cl::value_desc("names")};
  cl::list<std::string> preprocessor{
      "preprocessor", cl::desc("Run this before the solver, such as bloqqer (default: none)"),
      cl::value_desc("names")};
  cl::opt<double> timeout{"timeout", cl::desc("Give up after this long, with exit status 2"),
                          cl::value_desc("seconds")};
  cl::opt<unsigned> jobs{"jobs", cl::desc("Threads or formulas at once (default: 1)"),
                         cl::value_desc("N"), cl::init(1)};
  cl::opt<bool> shortest{"shortest", cl::desc("Find the least depth that wins")};
  cl::opt<bool> outcome{"outcome", cl::desc("Ask about both players: who wins, if anyone")};
  cl::opt<bool> allMoves{"all-moves", cl::desc("List every winning first move")};
  cl::opt<std::string> certificate{"certificate", cl::desc("Write a proof for `gamec verify`"),
                                   cl::value_desc("file")};
  cl::opt<std::string> memory{
      "memory",
      cl::desc("The most that the search takes, such as 500M or 8G (default: 1G of tables)"),
      cl::value_desc("size")};
  cl::opt<std::string> checkpoint{"checkpoint",
                                  cl::desc("Save the search here as it goes, and resume from it"),
                                  cl::value_desc("file")};
  cl::opt<bool> progress{"progress", cl::desc("Report progress also if not on a terminal")};
  cl::opt<bool> json{"json", cl::desc("Print the answer as one JSON object")};

  bool namesTool() const {
    return solver.getNumOccurrences() + preprocessor.getNumOccurrences() != 0;
  }
  bool usesQbf() const { return engine == SolveEngine::Qbf || namesTool(); }

  bool wantsCertificate() const { return certificate.getNumOccurrences() != 0; }
  bool wantsCheckpoint() const { return checkpoint.getNumOccurrences() != 0; }

  Expected<Portfolio> portfolio() const;
  /// What --memory leaves for the tables, if it is given.
  std::optional<size_t> tableBytes() const;
  /// The two questions of --outcome have a file each.
  std::string checkpointFor(bool isSecondQuestion) const;
  SolveMonitor::Clock::time_point deadlineFromNow() const;

  Error check() const;
  /// Whether the files can be written. Found out now, not after hours of work.
  Error checkOutputs(ArrayRef<std::string> inputs) const;
};

} // namespace gamec

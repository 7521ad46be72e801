// QBF solvers and preprocessors, which data files describe and which run as processes.
#pragma once

#include "Game/Verdict.h"
#include "Support/Process.h"

namespace gamec {

struct SolverDescription {
  std::string name;
  /// Once found, the full path.
  std::string program;
  bool isPreprocessor = false;
  bool readsQcir = false;
  /// With "{input}", and "{output}" for a preprocessor that does not write to standard output.
  std::vector<std::string> arguments;
  /// Put first to have the outermost assignment printed: a list for each version of the program
  /// that needs its own, to be tried in order.
  std::vector<std::vector<std::string>> assignmentArguments;
  std::string install;
};

bool isDescriptionPath(StringRef tool);

/// The file that describes a solver or preprocessor, named as for Toolchain::find.
std::optional<std::string> descriptionFileOf(StringRef tool);

struct SolverRun {
  Verdict verdict = Verdict::Unknown;
  /// How the last process ended, with the times of both and the greater memory.
  ProcessResult process;
  /// Why there is no verdict, unless it is the time limit or an interrupt.
  std::string problem;
  /// From the `V` lines. Solvers leave variables out and add others, so it is only a hint.
  std::vector<int> assignment;

  /// It ended by itself, and claimed neither answer.
  bool gaveUp() const {
    return !problem.empty() && !process.exitedWith(10) && !process.exitedWith(20);
  }
};

struct Toolchain {
  std::optional<SolverDescription> preprocessor;
  SolverDescription solver;

  /// Each is the name of a description, the path of one, or a described program, whose name may go
  /// on as in "rareqs-1.1". The preprocessor may be empty or "none".
  static Expected<Toolchain> find(StringRef solver, StringRef preprocessor);

  /// `limits` holds for both steps together; its arguments and paths are not used. The
  /// solver gets `solverFlags` before its own.
  Expected<SolverRun> run(const std::string &formulaPath, const ScratchDirectory &scratch,
                          ProcessRequest limits, ArrayRef<std::string> solverFlags = {}) const;
};

} // namespace gamec

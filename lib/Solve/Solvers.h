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
  /// Put first to have the outermost assignment printed.
  std::vector<std::string> assignmentArguments;
  std::string install;
};

struct SolverRun {
  Verdict verdict = Verdict::Unknown;
  /// How the last process ended, with the times of both and the greater memory.
  ProcessResult process;
  /// Why there is no verdict, unless it is the time limit or an interrupt.
  std::string problem;
  /// From the `V` lines. Solvers leave variables out and add others, so it is only a hint.
  std::vector<int> assignment;
};

struct Toolchain {
  std::optional<SolverDescription> preprocessor;
  SolverDescription solver;

  /// Each is the name of a description, the path of one, or the path of a described program. The
  /// preprocessor may be empty or "none".
  static Expected<Toolchain> find(StringRef solver, StringRef preprocessor);

  /// `limits` holds for both steps together; its arguments and paths are not used.
  Expected<SolverRun> run(const std::string &formulaPath, const ScratchDirectory &scratch,
                          ProcessRequest limits, bool wantAssignment) const;
};

} // namespace gamec

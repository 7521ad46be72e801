// QBF solvers and preprocessors, which data files describe and which run as processes.
#pragma once

#include "Encode/Threats/Knowledge.h"
#include "Game/Verdict.h"
#include "Support/Process.h"

#include <memory>

namespace gamec {

enum class FormulaFormat : uint8_t { Qdimacs, Qcir };

/// The name is used in descriptions, and as the ending of a file.
inline StringRef nameOf(FormulaFormat format) {
  return format == FormulaFormat::Qcir ? "qcir" : "qdimacs";
}

inline StringRef nameOf(FormulaShape shape) {
  return shape == FormulaShape::Compact ? "compact" : "full";
}

/// Toolchains with the same input share a formula's file.
struct SolverInput {
  FormulaFormat format = FormulaFormat::Qdimacs;
  FormulaShape shape = FormulaShape::Full;

  bool operator==(SolverInput other) const {
    return format == other.format && shape == other.shape;
  }
};

enum class ToolKind : uint8_t { Solver, Preprocessor };

inline StringRef nameOf(ToolKind kind) {
  return kind == ToolKind::Solver ? "solver" : "preprocessor";
}

struct SolverDescription {
  std::string name;
  /// The description's own path.
  std::string file;
  /// The full path, if it is installed.
  std::string program;
  bool isInstalled = false;
  ToolKind kind = ToolKind::Solver;
  FormulaFormat input = FormulaFormat::Qdimacs;
  /// They hold "{input}", and "{output}" if a preprocessor does not write to standard output.
  std::vector<std::string> arguments;
  /// Put first to have the outermost assignment printed: a list for each version of the program
  /// that needs its own, to be tried in order.
  std::vector<std::vector<std::string>> assignmentArguments;
  /// It cannot read a circuit whose first block is universal.
  bool needsExistsFirst = false;
  std::string install;
  /// The shape of the formula of -O2 that suits it, if the description gives one.
  std::optional<FormulaShape> shape = {};
};

/// What the first of them that says wants: a preprocessor sees the formula before its solver does.
FormulaShape shapeFor(ArrayRef<SolverDescription> tools);

/// The tools are named as in --for: "depqbf" or "bloqqer+caqe".
Expected<FormulaShape> shapeForNames(StringRef names);

struct DescriptionFile {
  enum class Origin : uint8_t { Environment, User, Shipped };
  std::string name;
  std::string path;
  Origin origin;
};

/// Sorted by name. Of several with one name, the first hides the others.
std::vector<DescriptionFile> allDescriptionFiles();

bool isDescriptionPath(StringRef tool);

/// The file that describes a solver or preprocessor, named as for findTool.
std::optional<std::string> descriptionFileOf(StringRef tool);

/// Reads a description, and looks for its program.
Expected<SolverDescription> readDescription(StringRef path);

/// `given` is the name of a description, the path of one, or a described program, whose name may go
/// on as in "rareqs-1.1". It is no error if the program is not installed.
Expected<SolverDescription> findTool(StringRef given, ToolKind kind);

/// Splits at commas, but for those within the name of a file, a description or a program.
std::vector<std::string> splitToolNames(StringRef list);

/// The first line of what `error` prints, without the word "error".
std::string messageOf(Error error);

struct SolverRun {
  Verdict verdict = Verdict::Unknown;
  /// How the last process ended, with the times of both and the greater memory.
  ProcessResult process;
  /// Why there is no verdict, unless it is the time limit or an interrupt.
  std::string problem;
  /// It is read from the `V` lines. Solvers leave variables out and add others, so it is a hint.
  std::vector<int> assignment;

  /// It ended by itself, and claimed neither answer.
  bool gaveUp() const {
    return !problem.empty() && !process.exitedWith(10) && !process.exitedWith(20);
  }
};

/// A solver, perhaps after a preprocessor. Threads may share it.
struct Toolchain {
  /// What earlier runs have shown.
  struct History {
    /// How many of the solver's lists of assignment arguments failed where a later try did not.
    std::atomic<size_t> numBadFlagLists{0};
    std::atomic<bool> wasWarnedOf{false};
  };

  std::optional<SolverDescription> preprocessor;
  SolverDescription solver;
  std::shared_ptr<History> history = std::make_shared<History>();
  FormulaShape shape = preprocessor ? shapeFor({*preprocessor, solver}) : shapeFor(solver);

  SolverInput input() const { return {solver.input, shape}; }

  /// Examples are "depqbf" and "bloqqer+caqe".
  std::string name() const { return (preprocessor ? preprocessor->name + "+" : "") + solver.name; }

  /// A preprocessor renumbers the variables, so an assignment after one says nothing.
  bool keepsVariables() const { return !preprocessor; }

  /// `limits` holds for both steps together; its arguments and paths are not used.
  Expected<SolverRun> run(const std::string &formulaPath, const ProcessRequest &limits,
                          bool wantsAssignment) const;
};

} // namespace gamec

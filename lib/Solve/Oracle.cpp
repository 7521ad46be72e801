#include "Solve/Oracle.h"

#include "Emit/Emit.h"
#include "Game/Moves.h"
#include "Game/Rules.h"
#include "Support/Diagnostic.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/SHA256.h"

#include <set>

namespace gamec {

static std::optional<Cell> decodeMove(const Game &game, const Emitted &emitted,
                                      ArrayRef<int> assignment) {
  if (assignment.empty())
    return std::nullopt;
  // A variable that the solver leaves out counts as false.
  const std::set<int> chosen(assignment.begin(), assignment.end());
  auto isTrue = [&](int literal) {
    return (chosen.count(std::abs(literal)) != 0) == (literal > 0);
  };
  const MoveList legal = legalMoves(game);
  const std::vector<std::string> names = namesOfMoves(game, legal);
  for (const Emitted::FirstMove &move : emitted.firstMoves)
    if (llvm::all_of(move.literals, isTrue))
      if (const auto name = llvm::find(names, move.cell); name != names.end())
        return legal[name - names.begin()];
  return std::nullopt;
}

static Expected<Emitted> writeFormula(const Game &game, const CompileOptions &options, bool asQcir,
                                      std::string &text) {
  GAMEC_TRY_VALUE(formula, compile(game, options));
  llvm::raw_string_ostream out(text);
  return (asQcir ? emitQcir : emitQdimacs)(formula, out);
}

Expected<SolverRun> Oracle::runForAssignment(const std::string &path,
                                             const ScratchDirectory &scratch,
                                             const ProcessRequest &limits) {
  const ArrayRef<std::vector<std::string>> lists = toolchain.solver.assignmentArguments;
  std::string problem;
  for (size_t index = numBadFlagLists; index < lists.size(); ++index) {
    GAMEC_TRY_VALUE(run, toolchain.run(path, scratch, limits, lists[index]));
    if (run.verdict != Verdict::Unknown)
      numBadFlagLists = index;
    if (!run.gaveUp())
      return std::move(run);
    problem = run.problem;
  }
  GAMEC_TRY_VALUE(run, toolchain.run(path, scratch, limits));
  if (run.verdict != Verdict::Unknown && numBadFlagLists.exchange(lists.size()) != lists.size())
    warn(toolchain.solver.name + " answers only without '" + llvm::join(lists.back(), " ") +
             "', so the first moves are tried in turn",
         {problem});
  return std::move(run);
}

Expected<Oracle::Reply> Oracle::ask(const Game &game, const CompileOptions &options, bool wantGuess,
                                    const std::function<bool()> &isCancelled) {
  // Into memory first: whoever gives up on a long compilation then has no file to remove.
  std::string text;
  GAMEC_TRY_VALUE(emitted, writeFormula(game, options, toolchain.solver.readsQcir, text));
  const std::string digest = llvm::toHex(llvm::SHA256::hash(llvm::arrayRefFromStringRef(text)));
  if (const std::lock_guard<std::mutex> guard(mutex); !wantGuess && known.count(digest) != 0)
    return Reply{known[digest], {}, {}};
  if (isCancelled())
    return Reply();

  GAMEC_TRY_VALUE(scratch, ScratchDirectory::create());
  const std::string path =
      scratch.file(toolchain.solver.readsQcir ? "formula.qcir" : "formula.qdimacs");
  GAMEC_TRY(writeFile(path, std::exchange(text, {})));
  ProcessRequest limits;
  limits.isCancelled = isCancelled;
  // A preprocessor renumbers the variables, so an assignment after one says nothing.
  GAMEC_TRY_VALUE(run, wantGuess && !toolchain.preprocessor
                           ? runForAssignment(path, scratch, limits)
                           : toolchain.run(path, scratch, limits));
  if (const std::lock_guard<std::mutex> guard(mutex); run.verdict != Verdict::Unknown)
    known[digest] = run.verdict;
  const bool hasGuess = wantGuess && run.verdict == Verdict::Win;
  return Reply{run.verdict, hasGuess ? decodeMove(game, emitted, run.assignment) : std::nullopt,
               run.problem};
}

} // namespace gamec

#include "Solve/Solvers.h"
#include "Support/Diagnostic.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

#include <fstream>

namespace gamec {

/// Never holds the whole file: our peak memory would count towards that of every later child.
static void forEachLineOf(const std::string &path, function_ref<void(StringRef)> visit) {
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);)
    if (const StringRef text = StringRef(line).trim(); !text.empty())
      visit(text);
}

/// The exit status is the answer, unless the words printed say otherwise.
static void readReply(const SolverDescription &tool, const std::string &path, SolverRun &run) {
  const Verdict verdict = run.process.exitedWith(10) ? Verdict::Win : Verdict::NoWin;
  bool isContradicted = false;
  forEachLineOf(path, [&](StringRef line) {
    SmallVector<StringRef> words;
    llvm::SplitString(line, words);
    if (words.size() >= 3 && words[0] == "s" && words[1] == "cnf")
      isContradicted |= words[2] != (verdict == Verdict::Win ? "1" : "0");
    else if (!words.empty() &&
             (words.size() == 1 || (words.size() == 2 && (words[0] == "r" || words[0] == "s"))))
      isContradicted |=
          words.back().split("ISFIABLE").first == (verdict == Verdict::Win ? "UNSAT" : "SAT");
    if (!words.empty() && words[0].equals_insensitive("v"))
      for (const StringRef word : words)
        if (int literal = 0; !word.ltrim('+').getAsInteger(10, literal) && literal != 0)
          run.assignment.push_back(literal);
  });
  if (isContradicted)
    run.problem = tool.name + " printed one answer and exited with the other";
  else
    run.verdict = verdict;
}

/// Looks over a preprocessor's QDIMACS, and returns whether a solver should have it. A solver would
/// call a cut-short file true, and several crash on one with no clause or an empty one.
static bool needsSolver(const SolverDescription &tool, const std::string &path, SolverRun &run) {
  std::optional<size_t> promised;
  size_t numClauses = 0;
  bool isWithinList = false;
  bool hasEmptyClause = false;
  forEachLineOf(path, [&](StringRef line) {
    if (size_t count = 0; line.consume_front("p cnf")) {
      if (!line.rsplit(' ').second.getAsInteger(10, count))
        promised = count;
    } else if (line.front() != 'c') {
      hasEmptyClause |= line == "0" && !isWithinList;
      isWithinList = line != "0" && line.take_back(2) != " 0";
      numClauses += !isWithinList && !llvm::isAlpha(line.front()) ? 1 : 0;
    }
  });
  if (promised != numClauses)
    run.problem = tool.name + " did not write a whole formula";
  else if (hasEmptyClause)
    run.verdict = Verdict::NoWin;
  else if (numClauses == 0 && !isWithinList)
    run.verdict = Verdict::Win;
  return run.problem.empty() && run.verdict == Verdict::Unknown;
}

/// The path of a circuit with the same truth whose first block is not universal.
static Expected<std::string> withExistsFirst(const std::string &path,
                                             const ScratchDirectory &scratch) {
  std::ifstream original(path);
  std::string header;
  std::string line;
  while (std::getline(original, line) && (line.empty() || line[0] == '#'))
    header += line + "\n";
  if (StringRef(line).take_front(6) != "forall")
    return path;
  const std::string copyPath = scratch.file("exists-first.qcir");
  std::ofstream copy(copyPath);
  copy << header << "exists(gamec_unused)\n" << line << '\n';
  while (std::getline(original, line))
    copy << line << '\n';
  if (!copy.flush() || original.bad())
    return makeError("cannot write '" + copyPath + "'");
  return copyPath;
}

static std::vector<std::string> commandOf(const SolverDescription &tool,
                                          ArrayRef<std::string> flags, const std::string &input,
                                          const std::string &output) {
  std::vector<std::string> words{tool.program};
  llvm::append_range(words, flags);
  for (const std::string &word : tool.arguments)
    words.push_back(word == "{input}" ? input : word == "{output}" ? output : word);
  return words;
}

/// The solver gets `solverFlags` before its own.
static Expected<SolverRun> runOnce(const Toolchain &chain, const std::string &formulaPath,
                                   ProcessRequest limits, ArrayRef<std::string> solverFlags = {}) {
  GAMEC_TRY_VALUE(scratch, ScratchDirectory::create());
  SolverRun run;
  std::string input = formulaPath;
  const std::string simplified = scratch.file("preprocessed." + nameOf(chain.solver.input).str());
  for (const SolverDescription *tool :
       {chain.preprocessor ? &*chain.preprocessor : nullptr, &chain.solver}) {
    if (!tool)
      continue;
    if (tool->needsExistsFirst)
      GAMEC_TRY(withExistsFirst(input, scratch).moveInto(input));
    const bool isPreprocessor = tool->kind == ToolKind::Preprocessor;
    limits.arguments =
        commandOf(*tool, isPreprocessor ? ArrayRef<std::string>() : solverFlags, input, simplified);
    const bool printsFormula = isPreprocessor && !llvm::is_contained(tool->arguments, "{output}");
    limits.outputPath = printsFormula ? simplified : scratch.file("reply");
    limits.errorPath = scratch.file("errors");

    GAMEC_TRY_VALUE(result, runProcess(limits));
    for (const auto &[limit, used] : {std::pair(&limits.wallSeconds, result.wallSeconds),
                                      std::pair(&limits.cpuSeconds, result.cpuSeconds)})
      if (*limit)
        **limit = std::max(**limit - used, 0.0);
    result.wallSeconds += run.process.wallSeconds;
    result.cpuSeconds += run.process.cpuSeconds;
    result.peakKiB = std::max(result.peakKiB, run.process.peakKiB);
    run.process = result;

    if (result.exitedWith(10) || result.exitedWith(20)) {
      readReply(*tool, limits.outputPath, run);
    } else if (isPreprocessor && result.exitedWith(0)) {
      input = simplified;
      if (tool->input == FormulaFormat::Qcir || needsSolver(*tool, input, run))
        continue;
    } else if (result.end == ProcessResult::End::Exited ||
               result.end == ProcessResult::End::Signalled) {
      std::string lastWords;
      forEachLineOf(limits.errorPath,
                    [&](StringRef line) { lastWords = ": " + line.take_front(200).str(); });
      run.problem = tool->name + " ended with " + result.describe() + " and no answer" + lastWords;
    }
    break;
  }
  return run;
}

static Expected<SolverRun> runForAssignment(const Toolchain &chain, const std::string &path,
                                            const ProcessRequest &limits) {
  const ArrayRef<std::vector<std::string>> lists = chain.solver.assignmentArguments;
  std::atomic<size_t> &numBadFlagLists = chain.history->numBadFlagLists;
  std::string problem;
  for (size_t index = numBadFlagLists; index < lists.size(); ++index) {
    GAMEC_TRY_VALUE(run, runOnce(chain, path, limits, lists[index]));
    if (run.verdict != Verdict::Unknown)
      numBadFlagLists = index;
    if (!run.gaveUp())
      return std::move(run);
    problem = run.problem;
  }
  GAMEC_TRY_VALUE(run, runOnce(chain, path, limits));
  if (run.verdict != Verdict::Unknown && numBadFlagLists.exchange(lists.size()) != lists.size())
    warn(chain.solver.name + " answers only without '" + llvm::join(lists.back(), " ") +
             "', so the first moves are tried in turn",
         {problem});
  return std::move(run);
}

Expected<SolverRun> Toolchain::run(const std::string &formulaPath, const ProcessRequest &limits,
                                   bool wantsAssignment) const {
  if (wantsAssignment && keepsVariables())
    return runForAssignment(*this, formulaPath, limits);
  GAMEC_TRY_VALUE(run, runOnce(*this, formulaPath, limits));
  run.assignment.clear();
  return std::move(run);
}

} // namespace gamec

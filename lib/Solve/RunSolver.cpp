#include "Solve/Solvers.h"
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
      for (StringRef word : words)
        if (int literal = 0; !word.getAsInteger(10, literal) && literal != 0)
          run.assignment.push_back(literal);
  });
  if (isContradicted)
    run.problem = tool.name + " printed one answer and exited with the other";
  else
    run.verdict = verdict;
}

/// A solver would call an empty or cut-short file true.
static bool isWholeQdimacs(const std::string &path) {
  std::optional<size_t> promised;
  size_t numClauses = 0;
  forEachLineOf(path, [&](StringRef line) {
    size_t count = 0;
    if (line.consume_front("p cnf") && !line.rsplit(' ').second.getAsInteger(10, count))
      promised = count;
    else if (line == "0" || (line.take_back(2) == " 0" && !llvm::isAlpha(line.front())))
      ++numClauses;
  });
  return promised == numClauses;
}

Expected<SolverRun> Toolchain::run(const std::string &formulaPath, const ScratchDirectory &scratch,
                                   ProcessRequest limits, ArrayRef<std::string> solverFlags) const {
  SolverRun run;
  std::string input = formulaPath;
  const std::string simplified = scratch.file("preprocessed");
  for (const SolverDescription *tool : {preprocessor ? &*preprocessor : nullptr, &solver}) {
    if (!tool)
      continue;
    limits.arguments = {tool->program};
    if (tool == &solver)
      llvm::append_range(limits.arguments, solverFlags);
    for (const std::string &word : tool->arguments)
      limits.arguments.push_back(word == "{input}"    ? input
                                 : word == "{output}" ? simplified
                                                      : word);
    const bool printsFormula =
        tool->isPreprocessor && !llvm::is_contained(tool->arguments, "{output}");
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
    } else if (tool->isPreprocessor && result.exitedWith(0)) {
      input = simplified;
      if (tool->readsQcir || isWholeQdimacs(input))
        continue;
      run.problem = tool->name + " did not write a whole formula";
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

} // namespace gamec

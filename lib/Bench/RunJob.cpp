#include "Bench/RunJob.h"

#include "Bench/Suite.h"
#include "Bench/Table.h"
#include "Formula/FormulaText.h"
#include "Solve/Race.h"
#include "Support/Diagnostic.h"
#include "Support/Installation.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

#include <fstream>
#include <thread>

namespace gamec::bench {

static ProcessRequest requestWithin(const Limits &limits, double secondsUsed) {
  ProcessRequest request;
  const double left = std::max(limits.seconds - secondsUsed, 0.0);
  // A process that sleeps uses no CPU time, and must still end.
  request.wallSeconds = limits.usesCpuClock ? 10 * left + 1 : left;
  if (limits.usesCpuClock)
    request.cpuSeconds = left;
  if (limits.memoryMiB > 0)
    request.memoryMiB = limits.memoryMiB;
  return request;
}

static Usage usageOf(const ProcessResult &result) {
  return {result.wallSeconds, result.cpuSeconds, static_cast<int64_t>(result.peakKiB)};
}

/// Runs gamec on the instance. Its standard error ends up in the record's problem.
static Expected<ProcessResult> runGamec(std::vector<std::string> arguments,
                                        const ScratchDirectory &scratch, Record &record) {
  ProcessRequest request = requestWithin(record.job.limits, 0);
  request.arguments = std::move(arguments);
  const std::string &other = record.job.configuration.compiler.program;
  request.arguments.insert(request.arguments.begin(),
                           other.empty() ? programDirectory() + "/gamec" : other);
  llvm::append_range(request.arguments, record.job.instance.arguments);
  request.outputPath = scratch.file("output");
  request.errorPath = scratch.file("errors");
  GAMEC_TRY_VALUE(result, runProcess(request));
  GAMEC_TRY(readFile(request.errorPath).moveInto(record.problem));
  record.versions["gamec"] = other.empty() ? version().str() : "md5:" + digestOfFile(other);
  if (result.exitedWith(0)) {
    record.status = Record::Status::Compiled;
  } else if (result.end == ProcessResult::End::TimedOut) {
    record.status = Record::Status::Timeout;
    record.problem.clear();
  } else {
    // Keep only the complaint, without the statistics before it.
    record.problem.erase(0, record.problem.rfind('\n', record.problem.find("error: ")) + 1);
    const bool isRefused =
        result.exitedWith(1) && !StringRef(record.problem).contains("out of memory");
    record.status = isRefused ? Record::Status::Refused : Record::Status::Failed;
    if (record.problem.empty())
      record.problem = "gamec ended with " + result.describe();
  }
  return result;
}

/// Older releases have one shape of formula, and refuse the option.
static Expected<bool> takesFor(const Compiler &compiler, const ScratchDirectory &scratch) {
  if (compiler.program.empty())
    return true;
  ProcessRequest request{{compiler.program, "--help"}};
  request.outputPath = request.errorPath = scratch.file("help");
  request.wallSeconds = 10;
  GAMEC_TRY(runProcess(request).takeError());
  GAMEC_TRY_VALUE(help, readFile(request.outputPath));
  return StringRef(help).contains("--for=");
}

/// Gives the options for that input's shape, unless the configuration has chosen for itself.
static Expected<std::vector<std::string>> optionsFor(SolverInput input, const Portfolio &portfolio,
                                                     const Configuration &setup,
                                                     const ScratchDirectory &scratch) {
  std::vector<std::string> options;
  auto isFor = [](StringRef option) { return option.ltrim('-').split('=').first == "for"; };
  if (input.shape == Knowledge().shape || llvm::any_of(setup.options, isFor))
    return options;
  GAMEC_TRY_VALUE(isTaken, takesFor(setup.compiler, scratch));
  for (const SolverDescription &tool : portfolio.tools())
    if (isTaken && tool.shape == input.shape)
      options = {"--for=" + tool.file};
  return options;
}

static Error compileTo(const std::string &path, bool asQcir, const ScratchDirectory &scratch,
                       Record &record, ArrayRef<std::string> options = {}) {
  std::vector<std::string> arguments = record.job.configuration.compileArguments();
  llvm::append_range(arguments, options);
  arguments.insert(arguments.end(),
                   {"--stats", asQcir ? "--emit=qcir" : "--emit=qdimacs", "-o", path});
  GAMEC_TRY_VALUE(result, runGamec(arguments, scratch, record));
  record.compile = usageOf(result);
  if (record.status != Record::Status::Compiled)
    return Error::success();

  const std::string statistics = std::exchange(record.problem, "");
  const auto [variables, clauses] = StringRef(statistics).rsplit("output: ").second.split(", ");
  variables.split(' ').first.getAsInteger(10, record.variables);
  clauses.split(' ').first.getAsInteger(10, record.clauses);
  uint64_t bytes = 0;
  llvm::sys::fs::file_size(path, bytes);
  record.bytes = static_cast<int64_t>(bytes);
  std::ifstream file(path);
  std::vector<std::string> comments;
  for (std::string line; std::getline(file, line) && (line[0] == 'c' || line[0] == '#');) {
    const StringRef comment = comments.emplace_back(StringRef(line).substr(2));
    record.decidedByCompiler |= comment.split(':').first == "decided while compiling";
  }
  record.isReversed |= kindStatedBy(comments).isReversed;
  return Error::success();
}

static Error runSearch(const ScratchDirectory &scratch, Record &record) {
  std::vector<std::string> arguments{"solve", "--json"};
  llvm::append_range(arguments, record.job.configuration.options);
  GAMEC_TRY_VALUE(result, runGamec(arguments, scratch, record));
  record.solve = usageOf(result);
  if (record.status != Record::Status::Compiled)
    return Error::success();
  GAMEC_TRY_VALUE(text, readFile(scratch.file("output")));
  GAMEC_TRY_VALUE(answer, llvm::json::parse(text));
  if (const llvm::json::Object *object = answer.getAsObject())
    if (const auto verdict = object->getString("verdict"))
      record.verdict = parseVerdict(*verdict).value_or(Verdict::Unknown);
  record.status =
      record.verdict == Verdict::Unknown ? Record::Status::Failed : Record::Status::Solved;
  return Error::success();
}

static Error compileAndSolve(const ScratchDirectory &scratch, Record &record) {
  const Configuration &setup = record.job.configuration;
  const std::string formula = scratch.file("formula");
  if (!setup.usesQbfSolver())
    return compileTo(formulaPathFor(formula, {}), false, scratch, record);
  GAMEC_TRY_VALUE(portfolio, Portfolio::find(setup.solver, setup.preprocessor));
  for (const SolverInput input : portfolio.inputs()) {
    GAMEC_TRY_VALUE(options, optionsFor(input, portfolio, setup, scratch));
    GAMEC_TRY(compileTo(formulaPathFor(formula, input), input.format == FormulaFormat::Qcir,
                        scratch, record, options));
    if (record.status != Record::Status::Compiled)
      return Error::success();
  }

  // Few solvers can say their version, and most are built from some commit.
  for (const SolverDescription &tool : portfolio.tools())
    record.versions[tool.name] = "md5:" + digestOfFile(tool.program);
  GAMEC_TRY_VALUE(run, race(portfolio, {formula, false, record.isReversed},
                            requestWithin(record.job.limits, record.seconds())));
  record.solve = usageOf(run.process);
  record.verdict = run.verdict;
  record.problem = run.problem;
  record.status = run.verdict != Verdict::Unknown ? Record::Status::Solved
                  : run.problem.empty()           ? Record::Status::Timeout
                                                  : Record::Status::Failed;
  return Error::success();
}

Expected<std::optional<Record>> runJob(const Job &job) {
  GAMEC_TRY_VALUE(scratch, ScratchDirectory::create());
  Record record;
  record.job = job;
  GAMEC_TRY((job.configuration.solver == "search" ? runSearch : compileAndSolve)(scratch, record));
  // Slurm, or a shutdown, may signal the child before us. That is no failure to keep a record of.
  if (record.status == Record::Status::Failed && !wasInterrupted())
    std::this_thread::sleep_for(std::chrono::milliseconds(300));
  if (wasInterrupted())
    return std::nullopt;
  return record;
}

static std::string fileNameOf(const Job &job, llvm::StringSet<> &taken) {
  std::string stem;
  for (char c : job.instance.name + " " + job.configuration.formulaName())
    if (llvm::isAlnum(c) || (!stem.empty() && stem.back() != '_'))
      stem += llvm::isAlnum(c) ? c : '_';
  // After a letter, the index needs no mark to keep the name text.
  if (stem.empty() || !llvm::isAlpha(stem[0]))
    stem.insert(0, "game_");
  constexpr size_t longestStem = 200;
  stem.resize(std::min(stem.size(), longestStem));
  std::string name = stem;
  for (int copy = 2; !taken.insert(StringRef(name).lower()).second; ++copy)
    name = stem + "_" + std::to_string(copy);
  return name;
}

Error exportFamily(const Plan &plan, StringRef filter, StringRef directory, bool asQcir,
                   unsigned parallelism) {
  std::vector<Job> jobs = plan.jobs;
  GAMEC_TRY(keepMatching(jobs, filter));
  std::vector<std::pair<std::string, Record>> formulas;
  llvm::StringSet<> seen;
  llvm::StringSet<> taken;
  for (const Job &job : jobs)
    if (job.configuration.solver != "search" &&
        seen.insert(job.instance.name + " " + job.configuration.formulaName()).second)
      formulas.emplace_back(fileNameOf(job, taken) + (asQcir ? ".qcir" : ".qdimacs"), Record())
          .second.job = job;
  const std::string indexPath = (directory + "/index.csv").str();
  std::vector<std::string> outputs{indexPath};
  for (const auto &formula : formulas)
    outputs.push_back((directory + "/" + formula.first).str());
  GAMEC_TRY(refuseToOverwriteInputs(outputs, plan));
  GAMEC_TRY(checkFolderName(directory));
  if (const std::error_code code = llvm::sys::fs::create_directories(directory))
    return makeError("cannot make '" + directory + "': " + code.message());

  runInParallel(formulas.size(), parallelism, [&](size_t index) {
    auto &[file, record] = formulas[index];
    if (wasInterrupted())
      return;
    Expected<ScratchDirectory> scratch = ScratchDirectory::create();
    if (Error error = scratch ? compileTo((directory + "/" + file).str(), asQcir, *scratch, record)
                              : scratch.takeError())
      record.problem = llvm::toString(std::move(error));
  });

  // A compiler that is ended leaves its half-written file, named after the whole one.
  for (const std::string &path : filesIn(directory, ".tmp"))
    if (taken.contains(llvm::sys::path::filename(path).split('.').first.lower()))
      llvm::sys::fs::remove(path);
  if (wasInterrupted())
    return makeError("interrupted; the index was not written");

  Table index({"file", "instance", "configuration", "expected", "variables", "clauses",
               "decided by compiler"});
  std::vector<std::string> problems;
  for (const auto &[file, record] : formulas) {
    const Verdict expected = record.job.instance.expected;
    if (record.status == Record::Status::Compiled)
      index.add({file, record.job.instance.name, record.job.configuration.formulaName(),
                 expected == Verdict::Unknown                      ? "unknown"
                 : (expected == Verdict::Win) != record.isReversed ? "SAT"
                                                                   : "UNSAT",
                 record.variables, record.clauses, record.decidedByCompiler ? "yes" : "no"});
    else
      problems.push_back(
          (file + ": " + nameOf(record.status) + ": " + StringRef(record.problem).rtrim()).str());
  }
  GAMEC_TRY(writeFile(indexPath, index.render(Table::Format::Csv)));
  return problems.empty()
             ? Error::success()
             : makeError(Twine(problems.size()) + " formulas were not written", problems);
}

} // namespace gamec::bench

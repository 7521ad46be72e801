#include "Bench/Campaign.h"
#include "Bench/RunJob.h"
#include "Bench/Slurm.h"
#include "Bench/Suite.h"
#include "Generate.h"
#include "Report.h"
#include "Solve/Portfolio.h"
#include "Support/Diagnostic.h"
#include "Support/Tool.h"
#include "Support/Try.h"

#include "llvm/ADT/StringSet.h"
#include "llvm/Support/CommandLine.h"

#include <thread>

using namespace gamec;
using namespace gamec::bench;
namespace cl = llvm::cl;

namespace {

struct SuiteFlags {
  cl::opt<std::string> suite{cl::Positional, cl::Required, cl::desc("SUITE")};
  cl::opt<std::string> output{"o", cl::Required, cl::desc("The folder to write"),
                              cl::value_desc("dir")};
  cl::opt<std::string> corpus{"corpus", cl::desc("The corpus (default: $GAMEC_CORPUS)"),
                              cl::value_desc("dir")};
  cl::opt<std::string> filter{"filter",
                              cl::desc("Only jobs whose 'instance configuration' matches"),
                              cl::value_desc("regex")};
  cl::opt<double> timeLimit{"time-limit", cl::desc("Seconds a job, in place of the suite's"),
                            cl::value_desc("seconds")};
  cl::opt<unsigned> jobs{"jobs", cl::desc("How many at once (default: one a core)"),
                         cl::value_desc("N"), cl::init(std::thread::hardware_concurrency())};
  cl::list<std::string> compilers{"gamec", cl::desc("Use each configuration with this gamec too"),
                                  cl::value_desc("name=program")};

  Expected<Plan> load() const {
    const char *fallback = std::getenv("GAMEC_CORPUS");
    SuiteOptions options{corpus.empty() && fallback ? fallback : corpus.getValue(), {}};
    if (timeLimit.getNumOccurrences() != 0)
      options.timeLimit = timeLimit;
    GAMEC_TRY(parseCompilers(compilers).moveInto(options.compilers));
    return loadSuite(suite, options);
  }
};

Expected<ExitCode> doneUnless(Error error) {
  if (error)
    return error;
  return ExitCode::Done;
}

Error checkSolversExist(ArrayRef<Job> jobs) {
  llvm::StringSet<> seen;
  for (const Job &job : jobs)
    if (const Configuration &setup = job.configuration;
        setup.usesQbfSolver() && seen.insert(setup.name()).second)
      GAMEC_TRY(Portfolio::find(setup.solver, setup.preprocessor).takeError());
  return Error::success();
}

struct SlurmFlags {
  cl::opt<bool> slurm{"slurm", cl::desc("Hand the jobs to Slurm as a job array, and wait")};
  cl::list<std::string> sbatchOptions{"sbatch-option", cl::desc("Pass an option to sbatch"),
                                      cl::value_desc("option")};
  cl::opt<unsigned> arraySize{
      "array-size", cl::desc("The most Slurm tasks (default: 1000, or what the site allows)"),
      cl::value_desc("N")};

  /// Gives none without --slurm.
  Expected<std::optional<SlurmOptions>> get(const cl::opt<unsigned> &jobs) const {
    auto given = [](const cl::opt<unsigned> &flag) {
      return flag.getNumOccurrences() != 0 ? std::optional<unsigned>(flag) : std::nullopt;
    };
    const SlurmOptions options{
        {sbatchOptions.begin(), sbatchOptions.end()}, given(jobs), given(arraySize)};
    if (options.arraySize == 0U)
      return makeError("--array-size takes a positive number");
    if (slurm)
      return options;
    if (options.arraySize || !sbatchOptions.empty())
      return makeError(Twine(options.arraySize ? "--array-size" : "--sbatch-option") +
                       " needs --slurm");
    return std::nullopt;
  }
};

Expected<ExitCode> runSuite(Arguments arguments) {
  SuiteFlags flags;
  SlurmFlags slurmFlags;
  cl::opt<bool> retry("retry", cl::desc("Run failed and refused jobs again"));
  if (!parseOptions(arguments, "Runs a suite's unfinished jobs and keeps a record of each.\n"))
    return ExitCode::Failed;
  GAMEC_TRY_VALUE(slurm, slurmFlags.get(flags.jobs));
  GAMEC_TRY_VALUE(plan, flags.load());
  Campaign chosen{plan, flags.output};
  GAMEC_TRY(chosen.checkFolder());
  GAMEC_TRY(keepMatching(chosen.jobs, flags.filter));
  GAMEC_TRY(checkSolversExist(chosen.jobs));
  // What runs with other filters have done stays in the plan.
  llvm::StringSet<> chosenIds;
  for (const Job &job : chosen.jobs)
    chosenIds.insert(job.id());
  llvm::erase_if(plan.jobs, [&](const Job &job) {
    return !chosenIds.contains(job.id()) && !chosen.isFinished(job);
  });
  catchInterrupts();
  GAMEC_TRY_VALUE(campaign, Campaign::start(flags.output, std::move(plan)));
  if (retry)
    GAMEC_TRY(chosen.forgetFailures());
  GAMEC_TRY(slurm ? runOnSlurm(campaign, *slurm) : campaign.run(flags.jobs));

  GAMEC_TRY(chosen.printSummary());
  GAMEC_TRY_VALUE(records, campaign.records());
  GAMEC_TRY(checkVerdicts(records));
  if (campaign.numUnfinished() != 0)
    return makeError(campaign.describeUnfinished() + "; the same command resumes");
  return ExitCode::Done;
}

Expected<ExitCode> runShard(Arguments arguments) {
  cl::opt<std::string> directory(cl::Positional, cl::Required, cl::desc("CAMPAIGN"));
  cl::opt<unsigned> index("index", cl::Required, cl::desc("Which share, from 0"),
                          cl::value_desc("I"));
  cl::opt<unsigned> count("of", cl::Required, cl::desc("How many shares"), cl::value_desc("N"));
  if (!parseOptions(arguments, "Runs one share of a planned campaign, as a Slurm task does.\n"))
    return ExitCode::Failed;
  if (index >= count)
    return makeError("--index must be less than --of");
  GAMEC_TRY_VALUE(campaign, Campaign::open(directory));
  catchInterrupts();
  GAMEC_TRY(campaign.run(1, index, count));
  return doneUnless(wasInterrupted() ? makeError("interrupted") : Error::success());
}

Expected<ExitCode> runMerge(Arguments arguments) {
  cl::list<std::string> sources(cl::Positional, cl::OneOrMore, cl::desc("CAMPAIGN..."));
  cl::opt<std::string> output("o", cl::Required, cl::desc("The merged campaign"),
                              cl::value_desc("dir"));
  if (!parseOptions(arguments, "Merges campaigns, such as those of several machines.\n"))
    return ExitCode::Failed;
  return doneUnless(mergeCampaigns(std::vector<std::string>(sources), output));
}

Expected<ExitCode> runExport(Arguments arguments) {
  SuiteFlags flags;
  cl::opt<bool> qcir("qcir", cl::desc("Write QCIR, not QDIMACS"));
  if (!parseOptions(arguments, "Writes a suite's formulas and an index of their verdicts.\n"))
    return ExitCode::Failed;
  GAMEC_TRY_VALUE(plan, flags.load());
  catchInterrupts();
  return doneUnless(exportFamily(plan, flags.filter, flags.output, qcir, flags.jobs));
}

constexpr Command commands[] = {
    {"run", "run a suite, or resume it", runSuite},
    {"report", "make tables and plots", runReport},
    {"generate", "make a suite of seeded positions with certified answers", runGenerate},
    {"export", "write a suite's formulas as a benchmark family", runExport},
    {"merge", "join the records of several campaigns", runMerge},
    {"shard", "run one share of a campaign", runShard},
};

Expected<ExitCode> explainUsage(Arguments arguments) {
  cl::list<std::string> words(cl::Positional, cl::desc("COMMAND ..."));
  const std::string overview = "Compares encodings and solvers over many instances.\n\n"
                               "EXAMPLE: gamec-bench run hein --corpus=corpus -o results\n\n" +
                               describeCommands("gamec-bench", commands);
  if (!parseOptions(arguments.take_front(2), overview))
    return ExitCode::Failed;
  return makeError("expected a command: run, report, generate, export, merge or shard",
                   {"try --help"});
}

} // namespace

int main(int argc, const char **argv) {
  return runTool("gamec-bench", [&] {
    return dispatch("gamec-bench", {argv, argv + argc}, commands, explainUsage);
  });
}

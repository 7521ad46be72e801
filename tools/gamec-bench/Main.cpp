#include "Bench/Campaign.h"
#include "Bench/Reports.h"
#include "Bench/RunJob.h"
#include "Bench/Suite.h"
#include "Solve/Solvers.h"
#include "Support/Diagnostic.h"
#include "Support/Output.h"
#include "Support/Tool.h"
#include "Support/Try.h"

#include "llvm/ADT/StringSet.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/WithColor.h"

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

  Expected<std::vector<Job>> load() const {
    const char *fallback = std::getenv("GAMEC_CORPUS");
    SuiteOptions options{corpus.empty() && fallback ? fallback : corpus.getValue(), {}};
    if (timeLimit.getNumOccurrences() != 0)
      options.timeLimit = timeLimit;
    return loadSuite(suite, options);
  }
};

Expected<ExitCode> doneUnless(Error error) {
  if (error)
    return error;
  return ExitCode::Done;
}

std::string describeUnfinished(const Campaign &campaign) {
  return llvm::formatv("unfinished jobs: {0} of {1}", campaign.numUnfinished(),
                       campaign.jobs.size());
}

Error checkSolversExist(ArrayRef<Job> jobs) {
  llvm::StringSet<> seen;
  for (const Job &job : jobs)
    if (const Configuration &setup = job.configuration;
        setup.usesQbfSolver() && seen.insert(setup.name()).second)
      GAMEC_TRY(Toolchain::find(setup.solver, setup.preprocessor).takeError());
  return Error::success();
}

Expected<ExitCode> runSuite(Arguments arguments) {
  SuiteFlags flags;
  cl::opt<bool> slurm("slurm", cl::desc("Hand the jobs to Slurm as a job array, and wait"));
  cl::list<std::string> sbatchOptions("sbatch-option", cl::desc("Pass an option to sbatch"),
                                      cl::value_desc("option"));
  cl::opt<bool> retry("retry", cl::desc("Run failed and refused jobs again"));
  if (!parseOptions(arguments, "Runs a suite's unfinished jobs and keeps a record of each.\n"))
    return ExitCode::Failed;
  if (!slurm && !sbatchOptions.empty())
    return makeError("--sbatch-option needs --slurm");
  GAMEC_TRY_VALUE(jobs, flags.load());
  Campaign chosen{flags.output, jobs};
  GAMEC_TRY(keepMatching(chosen.jobs, flags.filter));
  GAMEC_TRY(checkSolversExist(chosen.jobs));
  // What runs with other filters have done stays in the plan.
  llvm::StringSet<> chosenIds;
  for (const Job &job : chosen.jobs)
    chosenIds.insert(job.id());
  llvm::erase_if(jobs, [&](const Job &job) {
    return !chosenIds.contains(job.id()) && !chosen.isFinished(job);
  });
  catchInterrupts();
  GAMEC_TRY_VALUE(campaign, Campaign::start(flags.output, std::move(jobs)));
  if (retry)
    GAMEC_TRY(chosen.forgetFailures());
  const auto arrayLimit =
      flags.jobs.getNumOccurrences() != 0 ? std::optional<unsigned>(flags.jobs) : std::nullopt;
  GAMEC_TRY(slurm ? campaign.runOnSlurm(sbatchOptions, arrayLimit) : campaign.run(flags.jobs));

  GAMEC_TRY_VALUE(records, chosen.records());
  GAMEC_TRY(writeFile("-", tableOfTotals(records).render(Table::Format::Markdown)));
  llvm::StringSet<> said;
  for (const Record &record : records)
    if (!record.problem.empty() && said.size() < 5 && said.insert(record.problem).second)
      llvm::errs() << record.job.instance.name << ' ' << record.job.configuration.name() << ": "
                   << StringRef(record.problem).rtrim() << '\n';
  GAMEC_TRY(campaign.records().moveInto(records));
  GAMEC_TRY(checkVerdicts(records));
  if (campaign.numUnfinished() != 0)
    return makeError(describeUnfinished(campaign) + "; the same command resumes");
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
  GAMEC_TRY_VALUE(jobs, flags.load());
  GAMEC_TRY(keepMatching(jobs, flags.filter));
  catchInterrupts();
  return doneUnless(exportFamily(jobs, flags.output, qcir, flags.jobs));
}

Expected<ExitCode> runReport(Arguments arguments) {
  enum class View { Totals, Jobs, Times, Sizes, Gain, Cactus, Scatter };
  cl::opt<std::string> directory(cl::Positional, cl::Required, cl::desc("CAMPAIGN"));
  cl::opt<View> view(
      "view", cl::desc("What to show"), cl::init(View::Totals),
      cl::values(clEnumValN(View::Totals, "totals", "a row a configuration (default)"),
                 clEnumValN(View::Jobs, "jobs", "a row a job"),
                 clEnumValN(View::Times, "times", "seconds, by instance and configuration"),
                 clEnumValN(View::Sizes, "sizes", "variables and clauses, likewise"),
                 clEnumValN(View::Gain, "gain", "the candidate's mean gain"),
                 clEnumValN(View::Cactus, "cactus", "a cactus plot, as SVG"),
                 clEnumValN(View::Scatter, "scatter", "candidate over baseline, as SVG")));
  cl::opt<Table::Format> format("format",
                                cl::desc("Of a table (default: by the ending of -o, or markdown)"),
                                cl::values(clEnumValN(Table::Format::Markdown, "markdown", ""),
                                           clEnumValN(Table::Format::Csv, "csv", ""),
                                           clEnumValN(Table::Format::Latex, "latex", "")));
  cl::opt<std::string> baseline("baseline", cl::desc("A configuration"), cl::value_desc("name"));
  cl::opt<std::string> candidate("candidate", cl::desc("The one to compare with it"),
                                 cl::value_desc("name"));
  cl::opt<double> threshold("threshold",
                            cl::desc("Gain: skip what the baseline does in this (default: 0.1)"),
                            cl::value_desc("seconds"), cl::init(0.1));
  cl::opt<std::string> filter("filter",
                              cl::desc("Only jobs whose 'instance configuration' matches"),
                              cl::value_desc("regex"));
  cl::opt<std::string> output("o", cl::desc("Write to this file"), cl::value_desc("file"),
                              cl::init("-"));
  if (!parseOptions(arguments, "Makes a table or a plot of a campaign's records.\n"))
    return ExitCode::Failed;

  GAMEC_TRY_VALUE(campaign, Campaign::open(directory));
  GAMEC_TRY(keepMatching(campaign.jobs, filter));
  GAMEC_TRY_VALUE(records, campaign.records());
  if (records.size() != campaign.jobs.size())
    llvm::WithColor::warning(llvm::errs(), "gamec-bench") << describeUnfinished(campaign) << '\n';
  if (view.getNumOccurrences() == 0 && llvm::sys::path::extension(output) == ".svg")
    view = baseline.empty() ? View::Cactus : View::Scatter;
  std::vector<RecordPair> pairs;
  if (view == View::Gain || view == View::Scatter)
    GAMEC_TRY(pairUp(records, baseline, candidate).moveInto(pairs));
  if (const StringRef ending = llvm::sys::path::extension(output); format.getNumOccurrences() == 0)
    format = ending == ".csv"   ? Table::Format::Csv
             : ending == ".tex" ? Table::Format::Latex
                                : Table::Format::Markdown;

  std::string text;
  if (view == View::Cactus || view == View::Scatter)
    GAMEC_TRY((view == View::Cactus ? plotCactus(records) : plotScatter(pairs)).moveInto(text));
  else if (view == View::Gain)
    text = tableOfGains(pairs, threshold).render(format);
  else if (view == View::Times || view == View::Sizes)
    text = (view == View::Times ? tableOfTimes(records) : tableOfSizes(records)).render(format);
  else
    text = (view == View::Jobs ? tableOfJobs(records) : tableOfTotals(records)).render(format);
  GAMEC_TRY(writeFile(output, text));
  return doneUnless(checkVerdicts(records));
}

constexpr Command commands[] = {
    {"run", "run a suite, or resume it", runSuite},
    {"report", "make tables and plots", runReport},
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
  return makeError("expected a command: run, report, export, merge or shard", {"try --help"});
}

} // namespace

int main(int argc, const char **argv) {
  return runTool("gamec-bench", [&] {
    return dispatch("gamec-bench", {argv, argv + argc}, commands, explainUsage);
  });
}

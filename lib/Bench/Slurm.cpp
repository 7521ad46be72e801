#include "Bench/Slurm.h"

#include "Bench/SlurmSite.h"
#include "Support/Diagnostic.h"
#include "Support/Installation.h"
#include "Support/Output.h"
#include "Support/Process.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Program.h"
#include "llvm/Support/Regex.h"

#include <cmath>
#include <fstream>
#include <thread>

namespace gamec::bench {
namespace {

using Clock = std::chrono::steady_clock;
using Own = Campaign::File;

/// This is Slurm's default bound.
constexpr uint64_t defaultArraySize = 1000;
/// This is kept for gamec-bench itself, and for formulas in a temporary folder in memory.
constexpr int64_t spareMiB = 512;

std::string quoteForShell(StringRef word) {
  std::string quoted = "'";
  for (char c : word)
    quoted += c == '\'' ? "'\\''" : std::string{c};
  return quoted + "'";
}

/// In the name of a log, Slurm expands '%', unless the name has a backslash, which then escapes.
std::string quoteAsPattern(StringRef path) {
  const char special = path.contains('\\') ? '\\' : '%';
  std::string quoted;
  for (char c : path)
    quoted.append(c == special ? 2 : 1, c);
  return quoted;
}

void tell(const Twine &news) {
  eraseProgress();
  llvm::errs() << ("gamec-bench: " + news + "\n").str();
}

/// The unfinished jobs, dealt out to tasks by their index.
struct Tasks {
  /// For each task, the time that its jobs may take. Zero if it has none.
  std::vector<double> seconds;

  Tasks(const Campaign &campaign, size_t count) : seconds(count) {
    for (size_t index = 0; index < campaign.jobs.size(); ++index) {
      const Job &job = campaign.jobs[index];
      if (campaign.isFinished(job))
        continue;
      // This leaves room to start processes, and under a CPU limit to wait for the processor.
      seconds[index % count] += job.limits.seconds * (job.limits.usesCpuClock ? 2 : 1) + 1;
    }
  }

  size_t numNeeded() const { return seconds.size() - llvm::count(seconds, 0.0); }

  uint64_t minutes() const {
    const double longest = *std::max_element(seconds.begin(), seconds.end());
    return static_cast<uint64_t>(std::ceil(longest / 60)) + 1;
  }

  /// An example is "0-3,7".
  std::string ranges() const {
    auto isNeeded = [&](size_t task) { return task < seconds.size() && seconds[task] != 0; };
    std::string text;
    for (size_t task = 0; task < seconds.size(); ++task) {
      if (isNeeded(task) && (task == 0 || !isNeeded(task - 1)))
        text += (text.empty() ? "" : ",") + std::to_string(task);
      else if (isNeeded(task) && !isNeeded(task + 1))
        text += "-" + std::to_string(task);
    }
    return text;
  }
};

class SlurmRun {
public:
  SlurmRun(const Campaign &campaign, const SlurmOptions &options, std::string sbatch)
      : campaign(campaign), options(options), settings(options.sbatchOptions),
        sbatch(std::move(sbatch)), asksForTime(!settings.setsTime()),
        asksForMemory(!settings.setsMemory() && memoryMiB() != 0) {}

  Error run() {
    array = SlurmArray::readFrom(campaign.pathOf(Own::SlurmId));
    if (array && array->isQueuedIn(campaign.directory))
      awaitEarlierArray();
    else
      array.reset();
    if (!wasInterrupted() && campaign.numUnfinished() != 0)
      GAMEC_TRY(submitWithinLimits());
    eraseProgress();
    if (!wasInterrupted() || !array || campaign.numUnfinished() == 0)
      return Error::success();
    if (wasInterruptedByUser())
      return array->cancel();
    tell("array " + array->id + " goes on; `" + llvm::join(array->cancelCommand(), " ") +
         "` ends it");
    return Error::success();
  }

private:
  /// The jobs of one suite share it.
  int64_t memoryMiB() const { return campaign.jobs.front().limits.memoryMiB; }

  /// The records tell of the end sooner than Slurm, which should be asked rarely.
  bool seesAllRecords() {
    if (Clock::now() - lastLook < std::chrono::seconds(1))
      return false;
    const size_t left = campaign.numUnfinished();
    drawProgress(campaign.jobs.size() - left, campaign.jobs.size());
    lastLook = Clock::now();
    return left == 0;
  }

  bool isTimeToAsk() {
    if (Clock::now() - lastAsked < pause)
      return false;
    lastAsked = Clock::now();
    pause = std::min(2 * pause, std::chrono::seconds(60));
    return true;
  }

  /// A second array would count against the site's limits, and only wait for the first.
  void awaitEarlierArray() {
    tell("waiting for array " + array->id + " of an earlier run; Ctrl-C cancels it");
    while (!wasInterrupted() && !seesAllRecords() &&
           (!isTimeToAsk() || array->isQueuedIn(campaign.directory)))
      std::this_thread::sleep_for(std::chrono::milliseconds(50));
  }

  /// Asks for less each time that sbatch refuses for a limit. Those of a QOS, and what the user's
  /// other jobs take up, only show here.
  Error submitWithinLimits() {
    array.reset();
    site = SiteLimits::ask(settings);
    arraySize =
        std::min<uint64_t>({campaign.jobs.size(), options.arraySize.value_or(defaultArraySize),
                            site.tasks.value_or(UINT64_MAX)});
    while (!wasInterrupted()) {
      const Tasks tasks(campaign, arraySize);
      if (tasks.numNeeded() == 0)
        break;
      uint64_t logStart = 0;
      llvm::sys::fs::file_size(campaign.pathOf(Own::SlurmLog), logStart);
      GAMEC_TRY_VALUE(result, submitAndWait(tasks));
      if (wasInterrupted() || campaign.numUnfinished() == 0)
        break;
      GAMEC_TRY_VALUE(said, readFile(campaign.pathOf(Own::SbatchLog)));
      const StringRef complaint = StringRef(said).trim();
      if (array) {
        explainEarlyEnd(complaint, logStart);
        break;
      }
      if (!askForLess(complaint))
        return makeError("sbatch ended with " + result.describe(),
                         {complaint.empty() ? "it named no job" : complaint.str()});
    }
    return Error::success();
  }

  /// False if that would not help.
  bool askForLess(StringRef complaint) {
    auto says = [&](StringRef pattern) { return llvm::Regex(pattern).match(complaint); };
    if (says("MaxWall|time limit is invalid")) {
      if (asksForTime)
        warn("Slurm refuses the time that a task may need; asking for the site's default");
      return std::exchange(asksForTime, false);
    }
    if (says("Memory specification can ?not be satisfied|MaxMemory")) {
      if (asksForMemory)
        warn("Slurm refuses the suite's memory limit; asking for the site's default");
      return std::exchange(asksForMemory, false);
    }
    arraySize /= 2;
    return arraySize != 0 && says("SubmitJob|job submit limit|Invalid job array specification");
  }

  /// A task that asks for more time than the site allows would wait for ever.
  bool isShortOfTime(const Tasks &tasks) const {
    return asksForTime && site.minutes && *site.minutes < tasks.minutes();
  }

  std::vector<std::string> resourcesFor(const Tasks &tasks) const {
    std::vector<std::string> resources;
    if (asksForTime)
      resources.push_back(
          "--time=" + std::to_string(std::min(tasks.minutes(), site.minutes.value_or(UINT64_MAX))));
    if (asksForMemory)
      resources.push_back("--mem=" + std::to_string(memoryMiB() + spareMiB) + "M");
    return resources;
  }

  /// The script names no instance: each task finds its jobs in the plan. It goes to our folder, if
  /// the node has that, since a suite's options may hold relative paths.
  Error writeScript(size_t numTasks) const {
    const std::string path = campaign.pathOf(Own::SlurmScript);
    constexpr StringRef index = " --index=\"$SLURM_ARRAY_TASK_ID\"";
    if (llvm::sys::fs::exists(path)) {
      GAMEC_TRY_VALUE(old, readFile(path));
      if (!old.empty() && !StringRef(old).contains(index))
        return makeError("will not write '" + path + "': it is a script that is not gamec-bench's");
    }
    llvm::SmallString<128> here;
    llvm::sys::fs::current_path(here);
    return writeFile(path, "#!/bin/sh\ncd " + quoteForShell(here) + " 2>/dev/null\nexec " +
                               quoteForShell(programDirectory() + "/gamec-bench") + " shard " +
                               quoteForShell(campaign.directory) + index.str() +
                               " --of=" + std::to_string(numTasks) + " 2>>" +
                               quoteForShell(campaign.pathOf(Own::SlurmLog)) + "\n");
  }

  Expected<ProcessResult> submitAndWait(const Tasks &tasks) {
    GAMEC_TRY(writeScript(tasks.seconds.size()));
    const std::string throttle =
        options.parallelism ? "%" + std::to_string(*options.parallelism) : "";
    ProcessRequest request{{sbatch, "--wait", "--parsable", "--job-name=gamec-bench",
                            "--array=" + tasks.ranges() + throttle, "--chdir=" + campaign.directory,
                            "--output=" + quoteAsPattern(campaign.pathOf(Own::SlurmLog)),
                            "--open-mode=append"},
                           campaign.pathOf(Own::SlurmId),
                           campaign.pathOf(Own::SbatchLog)};
    llvm::append_range(request.arguments, resourcesFor(tasks));
    llvm::append_range(request.arguments, options.sbatchOptions);
    request.arguments.push_back(campaign.pathOf(Own::SlurmScript));
    // Ended before it tells the id, sbatch could leave an array that nobody knows of.
    request.outlastsInterrupts = true;
    const Clock::time_point patience = Clock::now() + std::chrono::seconds(30);
    request.isCancelled = [&] {
      noticeArray(tasks);
      if (array && isTimeToAsk())
        noticeLimit();
      return (wasInterrupted() && (array || Clock::now() > patience)) || seesAllRecords();
    };
    Expected<ProcessResult> result = runProcess(request);
    noticeArray(tasks);
    return result;
  }

  void noticeArray(const Tasks &tasks) {
    if (array)
      return;
    array = SlurmArray::readFrom(campaign.pathOf(Own::SlurmId));
    if (!array)
      return;
    std::vector<std::string> facts = resourcesFor(tasks);
    facts.insert(facts.begin(),
                 std::to_string(tasks.numNeeded()) + (tasks.numNeeded() == 1 ? " task" : " tasks"));
    tell("submitted array " + array->id + ": " + llvm::join(facts, ", "));
    if (isShortOfTime(tasks))
      warn("a task may need " + Twine(tasks.minutes()) + " minutes, and the site allows " +
               Twine(*site.minutes),
           {"if jobs are left unfinished, the same command resumes"});
  }

  /// An array can wait for ever on a limit that sbatch said nothing of.
  void noticeLimit() {
    const std::string reason = array->reasonForWaiting();
    if (StringRef(reason).contains("Limit") && reason != "JobArrayTaskLimit" &&
        std::exchange(limitTold, reason) != reason)
      tell("tasks of array " + array->id + " wait on the site's " + reason);
  }

  /// Quotes the end of the log, which says why Slurm ended a task.
  void explainEarlyEnd(StringRef complaint, uint64_t logStart) const {
    constexpr size_t mostLines = 5;
    std::vector<std::string> notes;
    std::ifstream log(campaign.pathOf(Own::SlurmLog));
    log.seekg(static_cast<std::streamoff>(logStart));
    for (std::string line; std::getline(log, line);) {
      const bool isProgress =
          line.empty() || (line[0] == '[' && StringRef(line).take_back(2) == " s");
      if (!isProgress && !llvm::is_contained(notes, line))
        notes.push_back(line);
      if (notes.size() > mostLines)
        notes.erase(notes.begin());
    }
    if (!complaint.trim().empty())
      notes.push_back(complaint.trim().str());
    notes.push_back("see " + campaign.pathOf(Own::SlurmLog));
    eraseProgress();
    warn("array " + array->id + " left jobs unfinished", notes);
  }

  const Campaign &campaign;
  const SlurmOptions &options;
  const SbatchSettings settings;
  const std::string sbatch;
  bool asksForTime;
  bool asksForMemory;
  size_t arraySize = 0;
  SiteLimits site;
  std::optional<SlurmArray> array;
  Clock::time_point lastLook = Clock::now();
  Clock::time_point lastAsked = Clock::now();
  std::chrono::seconds pause{1};
  std::string limitTold;
};

} // namespace

Error runOnSlurm(const Campaign &campaign, const SlurmOptions &options) {
  const llvm::ErrorOr<std::string> sbatch = llvm::sys::findProgramByName("sbatch");
  if (!sbatch)
    return makeError("cannot find sbatch", {"--slurm runs on a cluster's login node"});
  return campaign.numUnfinished() == 0 ? Error::success()
                                       : SlurmRun(campaign, options, *sbatch).run();
}

} // namespace gamec::bench

#include "Bench/SlurmSite.h"

#include "Support/Diagnostic.h"
#include "Support/Output.h"
#include "Support/Process.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Program.h"
#include "llvm/Support/Regex.h"

#include <pwd.h>
#include <unistd.h>

namespace gamec::bench {
namespace {

using Bound = std::optional<uint64_t>;

/// What a Slurm command prints.
Expected<std::string> runClient(std::vector<std::string> command, bool outlastsInterrupts = false) {
  const std::string name = command[0];
  const llvm::ErrorOr<std::string> program = llvm::sys::findProgramByName(name);
  if (!program)
    return makeError("cannot find " + name);
  command[0] = *program;
  GAMEC_TRY_VALUE(scratch, ScratchDirectory::create());
  ProcessRequest request{std::move(command), scratch.file("output"), scratch.file("errors")};
  request.wallSeconds = 60;
  request.outlastsInterrupts = outlastsInterrupts;
  GAMEC_TRY_VALUE(result, runProcess(request));
  if (result.exitedWith(0))
    return readFile(request.outputPath);
  GAMEC_TRY_VALUE(complaint, readFile(request.errorPath));
  return makeError(name + " ended with " + result.describe(), {StringRef(complaint).trim().str()});
}

/// None for a failure: many sites have no accounting, or keep it to themselves.
std::vector<std::string> linesOf(Expected<std::string> text) {
  if (!text) {
    llvm::consumeError(text.takeError());
    return {};
  }
  SmallVector<StringRef> lines;
  StringRef(*text).split(lines, '\n', -1, false);
  return {lines.begin(), lines.end()};
}

/// The value in "Key=value" or "Key   = value".
StringRef settingIn(StringRef line, StringRef key) {
  SmallVector<StringRef> groups;
  return llvm::Regex(("(^|[ ,])" + key + " *= *([^ ,]*)").str()).match(line, &groups) ? groups[2]
                                                                                      : "";
}

Bound parseCount(StringRef text) {
  uint64_t count = 0;
  return text.getAsInteger(10, count) || count == 0 ? Bound() : count;
}

/// Reads "[days-]hours:minutes:seconds".
Bound parseMinutes(StringRef text) {
  SmallVector<StringRef> groups;
  if (!llvm::Regex("^(([0-9]+)-)?([0-9]+):([0-9]+):[0-9]+$").match(text, &groups))
    return std::nullopt;
  auto number = [&](size_t group) { return parseCount(groups[group]).value_or(0); };
  return std::max<uint64_t>((number(2) * 24 + number(3)) * 60 + number(4), 1);
}

void tighten(Bound &bound, Bound other) {
  if (other && (!bound || *other < *bound))
    bound = other;
}

Bound loosestOf(ArrayRef<Bound> bounds) {
  if (bounds.empty() || llvm::is_contained(bounds, Bound()))
    return std::nullopt;
  return *std::max_element(bounds.begin(), bounds.end());
}

std::vector<std::string> onCluster(std::vector<std::string> command, StringRef cluster) {
  if (!cluster.empty())
    command.insert(command.begin() + 1, "--clusters=" + cluster.str());
  return command;
}

void addClusterLimits(const SbatchSettings &settings, SiteLimits &limits) {
  const std::string cluster = settings.cluster().value_or("");
  for (const std::string &line :
       linesOf(runClient(onCluster({"scontrol", "show", "config"}, cluster))))
    for (StringRef key : {"MaxArraySize", "max_array_tasks"})
      tighten(limits.tasks, parseCount(settingIn(line, key)));

  const std::optional<std::string> chosen = settings.partition();
  std::vector<Bound> times;
  for (const std::string &line :
       linesOf(runClient(onCluster({"scontrol", "--oneliner", "show", "partition"}, cluster))))
    if (chosen ? llvm::is_contained(llvm::split(*chosen, ','), settingIn(line, "PartitionName"))
               : settingIn(line, "Default") == "YES")
      times.push_back(parseMinutes(settingIn(line, "MaxTime")));
  tighten(limits.minutes, loosestOf(times));
}

/// Slurm picks among a user's associations, so the loosest is the only safe guess.
void addUserLimits(SiteLimits &limits) {
  const passwd *user = getpwuid(getuid());
  if (!user)
    return;
  std::vector<Bound> counts;
  std::vector<Bound> times;
  for (const std::string &line :
       linesOf(runClient({"sacctmgr", "--noheader", "--parsable2", "show", "associations",
                          std::string("user=") + user->pw_name, "format=MaxSubmitJobs,MaxWall"}))) {
    const auto [count, time] = StringRef(line).split('|');
    counts.push_back(parseCount(count));
    times.push_back(parseMinutes(time));
  }
  tighten(limits.tasks, loosestOf(counts));
  tighten(limits.minutes, loosestOf(times));
}

} // namespace

std::optional<SlurmArray> SlurmArray::readFrom(StringRef path) {
  const llvm::Regex parsable("^([0-9]+)(;([^ ]+))?$");
  for (const std::string &line : linesOf(readFile(path)))
    if (SmallVector<StringRef> groups; parsable.match(line, &groups))
      return SlurmArray{groups[1].str(), groups[3].str()};
  return std::nullopt;
}

/// A line for each running task, and one for those that wait.
static std::vector<std::string> lookUp(const SlurmArray &array, StringRef format) {
  return linesOf(runClient(onCluster(
      {"squeue", "--noheader", "--jobs=" + array.id, "--format=" + format.str()}, array.cluster)));
}

bool SlurmArray::isQueuedIn(StringRef directory) const {
  return llvm::any_of(lookUp(*this, "%Z"), [&](const std::string &line) {
    return llvm::sys::fs::equivalent(line, directory);
  });
}

std::string SlurmArray::reasonForWaiting() const {
  for (const std::string &line : lookUp(*this, "%T %r"))
    if (StringRef reason = line; reason.consume_front("PENDING "))
      return reason.str();
  return "";
}

std::vector<std::string> SlurmArray::cancelCommand() const {
  return onCluster({"scancel", id}, cluster);
}

Error SlurmArray::cancel() const {
  if (Error error = runClient(cancelCommand(), true).takeError())
    return addNote(std::move(error),
                   "the array may go on; try `" + llvm::join(cancelCommand(), " ") + "`");
  return Error::success();
}

std::optional<std::string> SbatchSettings::valueOf(StringRef option, StringRef letter,
                                                   const char *variable) const {
  std::optional<std::string> value;
  if (const char *inherited = variable ? std::getenv(variable) : nullptr)
    value = inherited;
  for (size_t index = 0; index < options.size(); ++index) {
    StringRef word = options[index];
    if (word == option || word == letter)
      value = index + 1 < options.size() ? options[index + 1] : "";
    else if (word.consume_front((option + "=").str()) ||
             (!letter.empty() && word.consume_front(letter)))
      value = word.str();
  }
  return value;
}

bool SbatchSettings::setsTime() const {
  return valueOf("--time", "-t", "SBATCH_TIMELIMIT") || valueOf("--time-min", "", nullptr);
}

bool SbatchSettings::setsMemory() const {
  return valueOf("--mem", "", "SBATCH_MEM_PER_NODE") ||
         valueOf("--mem-per-cpu", "", "SBATCH_MEM_PER_CPU") ||
         valueOf("--mem-per-gpu", "", "SBATCH_MEM_PER_GPU");
}

std::optional<std::string> SbatchSettings::partition() const {
  return valueOf("--partition", "-p", "SBATCH_PARTITION");
}

std::optional<std::string> SbatchSettings::cluster() const {
  const std::optional<std::string> singular = valueOf("--cluster", "", nullptr);
  return singular ? singular : valueOf("--clusters", "-M", "SBATCH_CLUSTERS");
}

SiteLimits SiteLimits::ask(const SbatchSettings &settings) {
  SiteLimits limits;
  addClusterLimits(settings, limits);
  addUserLimits(limits);
  return limits;
}

} // namespace gamec::bench

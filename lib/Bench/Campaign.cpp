#include "Bench/Campaign.h"

#include "Bench/Reports.h"
#include "Bench/RunJob.h"
#include "Support/Diagnostic.h"
#include "Support/Installation.h"
#include "Support/Output.h"
#include "Support/Process.h"
#include "Support/Try.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/Errno.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

#include <fcntl.h>
#include <mutex>
#include <thread>
#include <unistd.h>

namespace gamec::bench {
namespace fs = llvm::sys::fs;

/// These are in the order of Campaign::File.
constexpr StringRef fileNames[] = {"plan.json", "lock",      "claims",    "slurm.sh",
                                   "slurm.id",  "slurm.log", "sbatch.log"};

StringRef Campaign::nameOf(File file) { return fileNames[static_cast<size_t>(file)]; }

bool fromJSON(const llvm::json::Value &value, Campaign &campaign, llvm::json::Path path) {
  llvm::json::ObjectMapper object(value, path);
  return object.map("jobs", campaign.jobs) && object.mapOptional("sources", campaign.sources);
}

Expected<Campaign> Campaign::start(StringRef directory, Plan plan) {
  llvm::SmallString<128> absolute(directory);
  fs::make_absolute(absolute);
  Campaign campaign{std::move(plan), absolute.str().str()};
  if (const std::error_code code = fs::create_directories(absolute + "/records"))
    return makeError("cannot make a campaign in '" + directory + "': " + code.message());
  GAMEC_TRY(campaign.lock());
  llvm::json::Array sources;
  for (const std::string &source : campaign.sources)
    sources.push_back(jsonText(source));
  GAMEC_TRY(writeJsonFile(
      campaign.pathOf(File::Plan),
      llvm::json::Object{{"format", 1}, {"jobs", campaign.jobs}, {"sources", std::move(sources)}}));
  return campaign;
}

Expected<Campaign> Campaign::open(StringRef directory) {
  GAMEC_TRY_VALUE(campaign,
                  readJsonAs<Campaign>((directory + "/" + nameOf(File::Plan)).str(), "campaign"));
  campaign.directory = directory.str();
  return std::move(campaign);
}

std::vector<std::string> Campaign::ownFiles() const {
  std::vector<std::string> files = filesIn(directory + "/records", ".json");
  for (StringRef name : fileNames)
    files.push_back(directory + "/" + name.str());
  return files;
}

Error Campaign::checkFolder() const {
  GAMEC_TRY(checkFolderName(directory));
  const std::vector<std::string> files = ownFiles();
  auto isLink = [](const std::string &file) {
    fs::file_status status;
    return !fs::status(file, status, false) &&
           (fs::is_symlink_file(status) || status.getLinkCount() > 1);
  };
  // A power cut can leave the plan empty.
  uint64_t size = 0;
  const bool hasPlan = !fs::file_size(pathOf(File::Plan), size) && size != 0;
  const bool isOurs = hasPlan && !llvm::errorToBool(open(directory).takeError());
  GAMEC_TRY(refuseToOverwriteInputs(
      files, *this, isOurs && llvm::none_of(files, isLink) ? Imports::Ignore : Imports::Follow));
  if (hasPlan && !isOurs)
    return makeError("will not write '" + pathOf(File::Plan) +
                         "': it is there, and is not a plan that this release reads",
                     {"choose another folder, or remove the file; records are kept"});
  return Error::success();
}

Error Campaign::lock() const {
  // Never closed: the lock lasts as long as the process.
  const int file = ::open(pathOf(File::Lock).c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
  if (file < 0)
    return makeError("cannot make a campaign in '" + directory + "': " + llvm::sys::StrError());
  // LLVM's tryLockFile will not do: it gives ENOLCK for a lock that is held too.
  struct flock whole = {};
  whole.l_type = F_WRLCK;
  if (fcntl(file, F_SETLK, &whole) == 0)
    return Error::success();
  if (errno == EAGAIN || errno == EACCES)
    return makeError("another gamec-bench is running in '" + directory + "'");
  const std::string cause = llvm::sys::StrError();
  warn("cannot lock '" + directory + "': " + cause,
       {"going on; a second run in this folder would not be noticed, and would repeat jobs"});
  return Error::success();
}

Error Campaign::refuseToOverwrite(StringRef output) const {
  const StringRef parent = llvm::sys::path::parent_path(output);
  const StringRef folder = parent.empty() ? "." : parent;
  const bool isReserved =
      output != "-" && (fs::equivalent(folder, directory + "/records") ||
                        (fs::equivalent(folder, directory) &&
                         llvm::is_contained(fileNames, llvm::sys::path::filename(output))));
  if (isReserved)
    return makeError("will not write '" + output + "': that place is the campaign's own");
  GAMEC_TRY(gamec::refuseToOverwrite(output, ownFiles()));
  return refuseToOverwriteInputs(output.str(), *this);
}

std::string Campaign::recordPath(const Job &job) const {
  return directory + "/records/" + job.id() + ".json";
}

bool Campaign::isFinished(const Job &job) const {
  // A power cut can leave a renamed file empty.
  uint64_t size = 0;
  return !fs::file_size(recordPath(job), size) && size > 0;
}

size_t Campaign::numUnfinished() const {
  return llvm::count_if(jobs, [&](const Job &job) { return !isFinished(job); });
}

std::string Campaign::describeUnfinished() const {
  return llvm::formatv("unfinished jobs: {0} of {1}", numUnfinished(), jobs.size());
}

Error Campaign::store(const Record &record) const {
  return writeJsonFile(recordPath(record.job), record);
}

Expected<std::vector<Record>> Campaign::records() const {
  std::vector<Record> found;
  for (const Job &job : jobs) {
    if (isFinished(job)) {
      GAMEC_TRY(readJsonAs<Record>(recordPath(job), "record").moveInto(found.emplace_back()));
      found.back().job = job;
    }
  }
  return found;
}

Error Campaign::printSummary() const {
  GAMEC_TRY_VALUE(all, records());
  GAMEC_TRY(writeFile("-", tableOfTotals(all).render(Table::Format::Markdown)));
  llvm::StringSet<> said;
  for (const Record &record : all)
    if (!record.problem.empty() && said.size() < 5 && said.insert(record.problem).second)
      llvm::errs() << record.job.instance.name << ' ' << record.job.configuration.name() << ": "
                   << StringRef(record.problem).rtrim() << '\n';
  return Error::success();
}

Error Campaign::forgetFailures() const {
  GAMEC_TRY_VALUE(all, records());
  for (const Record &record : all)
    if (record.status == Record::Status::Failed || record.status == Record::Status::Refused)
      if (const std::error_code code = fs::remove(recordPath(record.job)))
        return makeError("cannot remove '" + recordPath(record.job) + "': " + code.message());
  return Error::success();
}

void drawProgress(size_t done, size_t total) {
  constexpr size_t width = 40;
  const size_t filled = width * done / std::max<size_t>(total, 1);
  if (llvm::errs().is_displayed())
    llvm::errs() << llvm::formatv("\r[{0}{1}] {2}/{3}", std::string(filled, '#'),
                                  std::string(width - filled, '.'), done, total)
                        .str();
}

void eraseProgress() {
  if (llvm::errs().is_displayed())
    llvm::errs() << "\r\033[K";
}

static void logProgress(size_t done, size_t total, const Record &record) {
  if (!llvm::errs().is_displayed())
    llvm::errs() << llvm::formatv("[{0}/{1}] {2} {3}: {4} in {5:f2} s\n", done, total,
                                  record.job.instance.name, record.job.configuration.name(),
                                  record.verdict == Verdict::Unknown ? nameOf(record.status)
                                                                     : nameOf(record.verdict),
                                  record.seconds())
                        .str();
}

Expected<std::optional<Record>> Campaign::runOnce(const Job &job) const {
  // Slurm's tasks outlive a killed submitter, and would meet those of the resumed campaign. So a
  // job holds one byte of a file, where the file system has locks.
  const int claims = ::open(pathOf(File::Claims).c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
  const auto release = llvm::make_scope_exit([&] { close(claims); });
  struct flock claim = {};
  claim.l_type = F_WRLCK;
  claim.l_start = static_cast<off_t>(std::stoul(job.id().substr(0, 7), nullptr, 16));
  claim.l_len = 1;
  while (fcntl(claims, F_OFD_SETLK, &claim) != 0 && (errno == EAGAIN || errno == EACCES) &&
         !wasInterrupted())
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
  if (wasInterrupted() || isFinished(job))
    return std::nullopt;
  GAMEC_TRY_VALUE(record, runJob(job));
  if (record)
    GAMEC_TRY(store(*record));
  return std::move(record);
}

Error Campaign::run(unsigned parallelism, size_t shard, size_t numShards) const {
  std::vector<const Job *> pending;
  size_t total = 0;
  for (size_t index = shard; index < jobs.size(); index += numShards, ++total)
    if (!isFinished(jobs[index]))
      pending.push_back(&jobs[index]);

  size_t done = total - pending.size();
  std::mutex mutex;
  std::atomic<bool> failed{false};
  Error errors = Error::success();
  drawProgress(done, total);
  runInParallel(pending.size(), parallelism, [&](size_t index) {
    if (failed || wasInterrupted())
      return;
    Expected<std::optional<Record>> record = runOnce(*pending[index]);
    const std::lock_guard<std::mutex> guard(mutex);
    if (!record) {
      failed = true;
      errors = llvm::joinErrors(std::move(errors), record.takeError());
    } else if (!wasInterrupted()) {
      drawProgress(++done, total);
      if (*record)
        logProgress(done, total, **record);
    }
  });
  eraseProgress();
  return errors;
}

Error mergeCampaigns(ArrayRef<std::string> sources, StringRef directory) {
  std::vector<std::string> all = sources;
  if (fs::exists(directory + "/" + Campaign::nameOf(Campaign::File::Plan)))
    all.insert(all.begin(), directory.str());
  Plan plan;
  std::vector<Record> records;
  llvm::StringSet<> seen;
  for (const std::string &source : all) {
    GAMEC_TRY_VALUE(campaign, Campaign::open(source));
    GAMEC_TRY_VALUE(theirs, campaign.records());
    llvm::append_range(records, theirs);
    llvm::copy_if(campaign.sources, std::back_inserter(plan.sources),
                  [&](const std::string &file) { return !llvm::is_contained(plan.sources, file); });
    llvm::copy_if(campaign.jobs, std::back_inserter(plan.jobs),
                  [&](const Job &job) { return seen.insert(job.id()).second; });
  }
  // Before one of two records of the same job is dropped.
  GAMEC_TRY(checkVerdicts(records));
  GAMEC_TRY((Campaign{plan, directory.str()}.checkFolder()));
  GAMEC_TRY_VALUE(merged, Campaign::start(directory, std::move(plan)));
  seen.clear();
  for (const Record &record : records)
    if (seen.insert(record.job.id()).second)
      GAMEC_TRY(merged.store(record));
  return Error::success();
}

Error checkVerdicts(ArrayRef<Record> records) {
  llvm::StringMap<const Record *> first;
  std::vector<std::string> conflicts;
  auto says = [](const Record &record) {
    return (record.job.configuration.name() + " says " + nameOf(record.verdict)).str();
  };
  for (const Record &record : records) {
    if (record.verdict == Verdict::Unknown)
      continue;
    const Instance &instance = record.job.instance;
    const Record &other =
        *first.try_emplace(instance.name + instance.digest, &record).first->second;
    if (instance.expected != Verdict::Unknown && instance.expected != record.verdict)
      conflicts.push_back((instance.name + ": " + says(record) + ", but " +
                           nameOf(instance.expected) + " is expected")
                              .str());
    else if (other.verdict != record.verdict)
      conflicts.push_back(instance.name + ": " + says(record) + ", but " + says(other));
  }
  return conflicts.empty()
             ? Error::success()
             : makeError("WRONG VERDICT: this campaign's answers disagree", conflicts);
}

} // namespace gamec::bench

#include "Bench/Campaign.h"
#include "Support/Diagnostic.h"
#include "Support/Installation.h"
#include "Support/Output.h"
#include "Support/Process.h"
#include "Support/Try.h"

#include "llvm/Support/Program.h"

namespace gamec::bench {

static std::string quoteForShell(StringRef word) {
  std::string quoted = "'";
  for (char c : word)
    quoted += c == '\'' ? "'\\''" : std::string{c};
  return quoted + "'";
}

Error Campaign::runOnSlurm(ArrayRef<std::string> sbatchOptions,
                           std::optional<unsigned> parallelism) const {
  const llvm::ErrorOr<std::string> sbatch = llvm::sys::findProgramByName("sbatch");
  if (!sbatch)
    return makeError("cannot find sbatch", {"--slurm runs on a cluster's login node"});
  // Slurm's default bound on an array's size; past it a task takes several jobs.
  const size_t numShards = std::min<size_t>(jobs.size(), 1000);
  std::vector<bool> isNeeded(numShards);
  for (size_t index = 0; index < jobs.size(); ++index)
    isNeeded[index % numShards] = isNeeded[index % numShards] || !isFinished(jobs[index]);
  std::string tasks;
  for (size_t shard = 0; shard < numShards; ++shard) {
    if (!isNeeded[shard])
      continue;
    if (shard == 0 || !isNeeded[shard - 1])
      tasks += (tasks.empty() ? "" : ",") + std::to_string(shard);
    else if (shard + 1 == numShards || !isNeeded[shard + 1])
      tasks += "-" + std::to_string(shard);
  }
  if (tasks.empty())
    return Error::success();
  if (parallelism)
    tasks += "%" + std::to_string(*parallelism);

  // The script names no instance: each task finds its jobs in the plan.
  const std::string script = directory + "/slurm.sh";
  GAMEC_TRY(writeFile(
      script, "#!/bin/sh\nexec " + quoteForShell(programDirectory() + "/gamec-bench") +
                  " shard . --index=\"$SLURM_ARRAY_TASK_ID\" --of=" + std::to_string(numShards) +
                  " 2>>slurm.log\n"));
  ProcessRequest request{{*sbatch, "--wait", "--parsable", "--job-name=gamec-bench",
                          "--array=" + tasks, "--chdir=" + directory, "--output=/dev/null"},
                         directory + "/slurm.id",
                         directory + "/sbatch.log"};
  llvm::append_range(request.arguments, sbatchOptions);
  request.arguments.push_back(script);
  // The records tell of the end sooner than sbatch, which asks ever more rarely.
  auto lastLook = std::chrono::steady_clock::now();
  request.isCancelled = [&] {
    if (std::chrono::steady_clock::now() - lastLook < std::chrono::seconds(1))
      return false;
    const size_t left = numUnfinished();
    drawProgress(jobs.size() - left, jobs.size());
    lastLook = std::chrono::steady_clock::now();
    return left == 0;
  };
  GAMEC_TRY_VALUE(result, runProcess(request));
  eraseProgress();
  if (wasInterrupted()) {
    GAMEC_TRY_VALUE(id, readFile(request.outputPath));
    if (const auto scancel = llvm::sys::findProgramByName("scancel"); scancel && !id.empty())
      llvm::sys::ExecuteAndWait(*scancel, {"scancel", StringRef(id).split(';').first.trim()});
  } else if (numUnfinished() != 0 && !result.exitedWith(0)) {
    GAMEC_TRY_VALUE(complaint, readFile(request.errorPath));
    return makeError("sbatch ended with " + result.describe(),
                     {complaint.empty() ? "see " + directory + "/slurm.log"
                                        : StringRef(complaint).trim().str()});
  }
  return Error::success();
}

} // namespace gamec::bench

// Questions and orders to a Slurm site, through its commands.
#pragma once

#include "Support/LLVM.h"

#include <optional>
#include <string>

namespace gamec::bench {

struct SlurmArray {
  std::string id;
  /// It is empty for the default cluster.
  std::string cluster;

  /// Reads what `sbatch --parsable` wrote to a file, among any words of the site's own.
  static std::optional<SlurmArray> readFrom(StringRef path);

  /// Whether the queue holds it as an array that runs in `directory`. Slurm reuses ids.
  bool isQueuedIn(StringRef directory) const;
  /// The words are squeue's. It is empty if no task waits.
  std::string reasonForWaiting() const;
  std::vector<std::string> cancelCommand() const;
  Error cancel() const;
};

/// What the user tells sbatch, by options or by the environment.
class SbatchSettings {
public:
  explicit SbatchSettings(ArrayRef<std::string> options) : options(options) {}

  bool setsTime() const;
  bool setsMemory() const;
  std::optional<std::string> partition() const;
  std::optional<std::string> cluster() const;

private:
  std::optional<std::string> valueOf(StringRef option, StringRef letter,
                                     const char *variable) const;

  ArrayRef<std::string> options;
};

/// None where the site has no bound or does not tell. They are hints: sbatch has the last word.
struct SiteLimits {
  std::optional<uint64_t> tasks;
  std::optional<uint64_t> minutes;

  static SiteLimits ask(const SbatchSettings &settings);
};

} // namespace gamec::bench

// The folder of a generated family. Its suite is written last, so a folder that has one is whole.
#pragma once

#include "Bench/Job.h"
#include "Bench/Pairs.h"

namespace gamec::bench {

class FamilyFolder {
public:
  /// Makes the folder if need be. Fails unless it is empty.
  static Expected<FamilyFolder> claim(StringRef directory);
  FamilyFolder(FamilyFolder &&other) noexcept
      : directory(std::move(other.directory)), made(std::exchange(other.made, {})) {}
  /// Removes what it made, unless the family is whole.
  ~FamilyFolder();

  /// The instances, their certificates, an index, and a suite that runs them under `setup`.
  Error write(ArrayRef<Pair> pairs, StringRef about, const Configuration &setup, Limits limits);

  /// Runs the suite as a campaign in the folder, and tabulates the grades there.
  Error grade(unsigned parallelism) const;

private:
  explicit FamilyFolder(StringRef directory) : directory(directory) {}
  Error checkIsEmpty() const;
  Error add(StringRef name, StringRef text);
  std::string pathOf(StringRef name) const;

  std::string directory;
  std::vector<std::string> made;
};

} // namespace gamec::bench

// What a search has found so far, in a file from which it can go on. docs/search.md has the format.
#pragma once

#include "Game/Question.h"
#include "Search/Parallel/Job.h"

#include "llvm/Support/FileSystem.h"

namespace gamec::searching {

struct KnownBounds {
  std::optional<size_t> noWinUpTo, winWithin;
  std::optional<Move> advice;
  uint64_t positions = 0;
};

class Checkpoint {
public:
  /// Reads the file, if it is there. It must be whole, and from this program on this game, with the
  /// same engine forced or none: another would misread the tables.
  static Expected<std::unique_ptr<Checkpoint>> open(StringRef path, const Question &question,
                                                    StringRef engine = "");
  ~Checkpoint();

  /// Hands over the entries that the file had when it was opened.
  void restore(uint64_t name, PortableTable &table) const;
  Error save(const KnownBounds &now, ArrayRef<const Job *> jobs) const;

  /// There are none if there was no file.
  std::optional<KnownBounds> bounds;

private:
  /// Locates some records of one table in the file.
  struct Chunk {
    uint64_t name, offset, size;
  };

  Checkpoint(StringRef path, std::array<uint64_t, 3> origin) : path(path), origin(origin) {}
  Error read();
  bool readAt(uint64_t offset, uint64_t size, std::string &bytes) const;

  const std::string path;
  /// These are hashes of the program, the game and the name of the engine.
  const std::array<uint64_t, 3> origin;
  /// It stays open, so that it can still be read when a newer one has taken its name.
  llvm::sys::fs::file_t file = llvm::sys::fs::kInvalidFile;
  std::vector<Chunk> chunks;
};

} // namespace gamec::searching

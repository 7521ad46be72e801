#include "Search/Driver/Checkpoint.h"

#include "Game/GameText.h"
#include "Support/Diagnostic.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/xxhash.h"

namespace gamec::searching {
namespace fs = llvm::sys::fs;
namespace {

constexpr StringRef checkpointMagic = "gamec-checkpoint\n";
constexpr size_t chunkBytes = 1 << 20;
constexpr uint64_t noNumber = UINT64_MAX;

/// Comes before the bytes of each chunk. The first chunk is the Summary, and the last is empty.
struct ChunkHeader {
  uint64_t name, size;
  /// It covers this chunk and all before it.
  uint64_t checksum;
};

struct Summary {
  std::array<uint64_t, 3> origin;
  uint64_t noWinUpTo, winWithin, advice, positions;
};

template <typename Plain>
Plain plainFrom(StringRef bytes) {
  Plain plain{};
  std::memcpy(&plain, bytes.data(), std::min(bytes.size(), sizeof(Plain)));
  return plain;
}

uint64_t checksumAfter(uint64_t before, uint64_t name, StringRef bytes) {
  return scramble(scramble(before + 1) ^ name) ^ llvm::xxHash64(bytes);
}

template <typename Number>
std::optional<Number> numberIfAny(uint64_t number) {
  return number == noNumber ? std::nullopt : std::optional(static_cast<Number>(number));
}

} // namespace

Expected<std::unique_ptr<Checkpoint>> Checkpoint::open(StringRef path, const Question &question,
                                                       StringRef engine) {
  // What an entry means can change with any line of the search, so no other build may read it.
  static char anchor;
  GAMEC_TRY_VALUE(program, readFile(fs::getMainExecutable("gamec", &anchor)));
  std::string text;
  llvm::raw_string_ostream out(text);
  print(question, out);
  std::unique_ptr<Checkpoint> checkpoint(new Checkpoint(
      path, {llvm::xxHash64(program), llvm::xxHash64(out.str()), llvm::xxHash64(engine)}));
  if (fs::exists(path))
    GAMEC_TRY(checkpoint->read());
  return checkpoint;
}

Checkpoint::~Checkpoint() {
  if (file != fs::kInvalidFile)
    fs::closeFile(file);
}

bool Checkpoint::readAt(uint64_t offset, uint64_t size, std::string &bytes) const {
  bytes.resize(size);
  Expected<size_t> count = fs::readNativeFileSlice(file, {bytes.data(), size}, offset);
  return count ? *count == size : !llvm::errorToBool(count.takeError());
}

Error Checkpoint::read() {
  auto refuse = [&](const Twine &why) {
    return makeError("cannot resume from '" + path + "': " + why,
                     {"to start afresh, remove it or name another file"});
  };
  if (!fs::is_regular_file(path))
    return refuse("it is not a file");
  if (Error error = fs::openNativeFileForRead(path).moveInto(file))
    return refuse(llvm::toString(std::move(error)));
  std::string bytes;
  if (!readAt(0, checkpointMagic.size(), bytes) || bytes != checkpointMagic)
    return refuse("it is not a checkpoint");
  uint64_t offset = checkpointMagic.size();
  for (ChunkHeader header{0, 1, 0}; header.size != 0; offset += header.size) {
    const uint64_t before = header.checksum;
    if (!readAt(offset, sizeof(ChunkHeader), bytes))
      return refuse("it is cut short");
    header = plainFrom<ChunkHeader>(bytes);
    offset += sizeof(ChunkHeader);
    if (header.size > 2 * chunkBytes || !readAt(offset, header.size, bytes) ||
        header.checksum != checksumAfter(before, header.name, bytes))
      return refuse("it is damaged");
    chunks.push_back({header.name, offset, header.size});
  }
  if (readAt(offset, 1, bytes) || !readAt(chunks.front().offset, chunks.front().size, bytes))
    return refuse("it is damaged");
  chunks.erase(chunks.begin());
  const auto summary = plainFrom<Summary>(bytes);
  if (summary.origin[0] != origin[0])
    return refuse("another build of gamec wrote it");
  if (summary.origin[1] != origin[1])
    return refuse("it is for another game, position, player or depth");
  if (summary.origin[2] != origin[2])
    return refuse("it was written with another choice of engine");
  bounds = {numberIfAny<size_t>(summary.noWinUpTo), numberIfAny<size_t>(summary.winWithin),
            numberIfAny<Move>(summary.advice), summary.positions};
  return Error::success();
}

void Checkpoint::restore(uint64_t name, PortableTable &table) const {
  std::string records;
  for (const Chunk &chunk : chunks)
    if (chunk.name == name && readAt(chunk.offset, chunk.size, records))
      table.take(records);
}

Error Checkpoint::save(const KnownBounds &now, ArrayRef<const Job *> jobs) const {
  return writeOutput(path, [&](raw_ostream &out) {
    uint64_t checksum = 0;
    auto writeChunk = [&](uint64_t name, StringRef bytes) {
      checksum = checksumAfter(checksum, name, bytes);
      out << recordOf(ChunkHeader{name, bytes.size(), checksum}) << bytes;
    };
    out << checkpointMagic;
    writeChunk(0, recordOf(Summary{origin, now.noWinUpTo.value_or(noNumber),
                                   now.winWithin.value_or(noNumber),
                                   now.advice ? indexOf(*now.advice) : noNumber, now.positions}));
    for (const Job *job : jobs) {
      for (const auto &table : job->tables) {
        std::string records;
        table.second->list([&](StringRef record) {
          if ((records += record).size() >= chunkBytes)
            writeChunk(table.first, std::exchange(records, {}));
        });
        if (!records.empty())
          writeChunk(table.first, records);
      }
    }
    writeChunk(0, "");
    return Error::success();
  });
}

} // namespace gamec::searching

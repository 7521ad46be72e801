#include "SolveFlags.h"

#include "Search/Driver/EngineTable.h"
#include "Support/Diagnostic.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

namespace gamec {

/// For the program, the game and the line of play.
constexpr size_t bytesBesideTables = size_t{32} << 20;

/// Neither file need exist.
static bool isSamePath(StringRef a, StringRef b) {
  auto folderOf = [](StringRef path) {
    return llvm::sys::path::has_parent_path(path) ? llvm::sys::path::parent_path(path) : ".";
  };
  return llvm::sys::fs::equivalent(a, b) ||
         (llvm::sys::path::filename(a) == llvm::sys::path::filename(b) &&
          llvm::sys::fs::equivalent(folderOf(a), folderOf(b)));
}

/// None unless it is a number with M or G, or of MiB.
static std::optional<size_t> parseSize(StringRef size) {
  const std::string text = size.lower();
  StringRef number = text;
  (void)(number.consume_back("ib") || number.consume_back("b"));
  const bool isGiga = number.consume_back("g");
  const bool hasUnit = isGiga || number.consume_back("m");
  double count = 0;
  if (number.getAsDouble(count) || !(count > 0 && count < 1e9) || (!hasUnit && number != text))
    return std::nullopt;
  return static_cast<size_t>(count * (isGiga ? 1 << 30 : 1 << 20));
}

StringRef SolveFlags::describeSearchEngines() {
  static const std::string text = "Force one of the search's engines: " + searching::engineNames();
  return text;
}

Expected<Portfolio> SolveFlags::portfolio() const {
  std::vector<std::string> solvers(solver.begin(), solver.end());
  if (solvers.empty())
    solvers.emplace_back("depqbf");
  return Portfolio::find(solvers, preprocessor, Portfolio::IfMissing::GoOnWithOthers);
}

std::optional<size_t> SolveFlags::tableBytes() const {
  const std::optional<size_t> bytes = parseSize(memory);
  return bytes ? std::optional(*bytes - bytesBesideTables) : std::nullopt;
}

std::string SolveFlags::checkpointFor(bool isSecondQuestion) const {
  return checkpoint + (isSecondQuestion && wantsCheckpoint() ? ".2" : "");
}

Error SolveFlags::check() const {
  constexpr unsigned mostJobs = 1024;
  if (namesTool() && engine.getNumOccurrences() != 0 && engine == SolveEngine::Search)
    return makeError("--solver and --preprocessor are for --engine=qbf");
  if (timeout.getNumOccurrences() != 0 && !(timeout > 0))
    return makeError("--timeout takes a positive number of seconds");
  if (jobs == 0 || jobs > mostJobs)
    return makeError("--jobs takes a number from 1 to " + Twine(mostJobs));
  if (wantsCertificate() && (certificate.empty() || certificate == "-"))
    return makeError("--certificate takes the name of a file");
  if (wantsCheckpoint() && (checkpoint.empty() || checkpoint == "-"))
    return makeError("--checkpoint takes the name of a file");
  if (memory.getNumOccurrences() != 0 && parseSize(memory).value_or(0) < 2 * bytesBesideTables)
    return makeError("--memory takes a size such as 500M or 8G, of at least " +
                     Twine(2 * bytesBesideTables >> 20) + "M");
  if (usesQbf() && (wantsCheckpoint() || memory.getNumOccurrences() != 0))
    return makeError("--memory and --checkpoint are for --engine=search");
  if (searchEngine.getNumOccurrences() != 0) {
    if (usesQbf())
      return makeError("--search-engine is for --engine=search");
    GAMEC_TRY(searching::findEngine(searchEngine).takeError());
  }
  if (wantsCertificate() && outcome)
    return makeError("a certificate is about one player, and --outcome about both",
                     {"ask for one with --player=black, and one with --player=white"});
  return Error::success();
}

static Error checkCertificatePath(StringRef path, ArrayRef<std::string> inputs) {
  GAMEC_TRY(refuseToOverwrite(path, inputs));
  GAMEC_TRY(checkEnding(path, "a certificate", {".cert"}));
  if (llvm::sys::fs::is_directory(path))
    return makeError("cannot write '" + path + "': it is a folder");
  const StringRef folder = llvm::sys::path::parent_path(path);
  if (!folder.empty() && !llvm::sys::fs::is_directory(folder))
    return makeError("cannot write '" + path + "': there is no folder '" + folder + "'");
  return Error::success();
}

Error SolveFlags::checkOutputs(ArrayRef<std::string> inputs) const {
  if (wantsCertificate() && wantsCheckpoint() && isSamePath(certificate, checkpoint))
    return makeError("--certificate and --checkpoint name the same file");
  if (wantsCertificate())
    GAMEC_TRY(checkCertificatePath(certificate, inputs));
  if (!wantsCheckpoint())
    return Error::success();
  GAMEC_TRY(refuseToOverwrite(checkpoint, inputs));
  return checkEnding(checkpoint, "a checkpoint", {".checkpoint"});
}

SolveMonitor::Clock::time_point SolveFlags::deadlineFromNow() const {
  constexpr double decades = 1e9;
  const std::chrono::duration<double> limit(timeout > 0 ? std::min<double>(timeout, decades)
                                                        : decades);
  return SolveMonitor::Clock::now() +
         std::chrono::duration_cast<SolveMonitor::Clock::duration>(limit);
}

} // namespace gamec

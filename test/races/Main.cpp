// Searches a file of Game IR with several jobs. It links only what they run, so that
// ThreadSanitizer needs no build of the rest.
#include "Game/GameText.h"
#include "Search/Solution.h"

#include "llvm/Support/CommandLine.h"
#include "llvm/Support/MemoryBuffer.h"

using namespace gamec;
namespace cl = llvm::cl;

int main(int argc, const char **argv) {
  const llvm::ExitOnError check("gamec-races: ");
  const cl::opt<uint64_t> steps("steps", cl::desc("Give up after this many"), cl::init(UINT64_MAX));
  const cl::opt<bool> allMoves("all-moves", cl::desc("List every winning first move"));
  const cl::opt<bool> certificate("certificate", cl::desc("Print only a certificate"));
  const cl::opt<std::string> checkpoint("checkpoint", cl::desc("Resume from this file, and save"));
  cl::ParseCommandLineOptions(argc, argv, "Reads Game IR from standard input.\n");

  const auto input = check(llvm::errorOrToExpected(llvm::MemoryBuffer::getSTDIN()));
  Sources sources;
  const Question game = check(parseGameIR(sources, check(sources.add("-", input->getBuffer()))));
  SearchOptions options;
  options.jobs = 3;
  options.memoryBytes = 16U << 20;
  options.mostSteps = steps;
  options.allMoves = allMoves;
  options.certificate = certificate;
  options.checkpoint = checkpoint;
  options.progress = [](const SearchProgress &) {};
  const Solution result = check(search(game, options));
  if (certificate)
    llvm::outs() << result.certificate;
  else
    llvm::outs() << nameOf(result.verdict) << ", " << result.moves.size() << " moves, "
                 << result.positions << " positions\n";
}

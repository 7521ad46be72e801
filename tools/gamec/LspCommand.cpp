#include "Commands.h"
#include "Lsp/Server.h"

#include "llvm/Support/CommandLine.h"

namespace gamec {
namespace cl = llvm::cl;

Expected<ExitCode> runLsp(Arguments arguments) {
  cl::list<std::string> imports("I", cl::Prefix, cl::desc("Look for imports in this folder too"),
                                cl::value_desc("folder"));
  const cl::opt<bool> stdio("stdio", cl::desc("Changes nothing; some editors pass it"));
  const cl::opt<unsigned> clientProcessId(
      "clientProcessId", cl::desc("Exit when this process has ended"), cl::value_desc("pid"));
  if (!parseOptions(arguments,
                    "Serves an editor of .game files, by the Language Server Protocol on standard\n"
                    "input and output.\n\n"
                    "EXAMPLE: gamec lsp -I ~/games\n"))
    return ExitCode::Failed;
  return lsp::serve(imports, clientProcessId);
}

} // namespace gamec

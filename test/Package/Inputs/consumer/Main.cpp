#include "Compile/Compile.h"
#include "Driver/Input.h"
#include "Emit/Emit.h"

int main() {
  const llvm::ExitOnError check("hex-formula: ");
  gamec::InputOptions options;
  options.parameters = {{"size", "2"}};
  options.depth = gamec::Depth{3};
  const gamec::Game game = check(gamec::loadGame("hex", options));
  gamec::emitQdimacs(check(gamec::compile(game)), llvm::outs());
}

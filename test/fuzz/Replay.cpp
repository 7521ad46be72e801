// Stands in for libFuzzer: runs the target once on each file named.
#include "Harness.h"

#include "llvm/Support/MemoryBuffer.h"

int main(int argc, char **argv) {
  for (const char *path : llvm::make_range(argv + 1, argv + argc)) {
    llvm::errs() << path << '\n';
    const auto file = llvm::MemoryBuffer::getFile(path);
    gamec::fuzzRequire(static_cast<bool>(file), "cannot read it");
    const llvm::StringRef bytes = (*file)->getBuffer();
    LLVMFuzzerTestOneInput(bytes.bytes_begin(), bytes.size());
  }
}

#include "Harness.h"
#include "Import/Bddl.h"

using namespace gamec;

/// An input is a problem, a line "---", and a domain.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzzReader(data, size, [](Sources &sources, StringRef text) {
    const std::pair<StringRef, StringRef> files = text.split("\n---\n");
    return fuzzGame(readBddl(sources, files.first, [&] { return files.second; }));
  });
}

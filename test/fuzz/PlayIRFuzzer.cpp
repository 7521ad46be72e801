#include "Harness.h"
#include "Play/PlayText.h"

using namespace gamec;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzzReader(data, size, [&](Sources &sources, StringRef text) {
    return fuzzRoundTrip(parsePlayIR(sources, text), parsePlayIR);
  });
}

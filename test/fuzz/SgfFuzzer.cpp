#include "Driver/RecordGame.h"
#include "Harness.h"

using namespace gamec;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzzReader(data, size, [&](Sources &sources, StringRef text) {
    return fuzzGame(gameOfRecord(sources, readSgf(sources, text, text.contains("GN") ? "2" : "")));
  });
}

#include "Harness.h"
#include "Import/Record.h"

using namespace gamec;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzzReader(data, size, [&](Sources &sources, StringRef text) {
    Expected<Record> record = readLink(sources, text);
    return record ? fuzzGame(positionOf(sources, *record)) : record.takeError();
  });
}

#include "Driver/Format.h"
#include "Harness.h"

#include "llvm/Support/JSON.h"

using namespace gamec;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzzReader(data, size, [&](Sources &sources, StringRef text) {
    fuzzRequire(llvm::json::isUTF8(text) && !text.contains(0) && !text.contains('\r'),
                "the decoded text is not clean");
    const StringRef word = text.substr(size / 2, size / 4);
    const std::string message = llvm::toString(sources.error(word, word));
    fuzzRequire(message.size() < 4096, "the diagnostic is too long");
    return detectFormat(sources, text).takeError();
  });
}

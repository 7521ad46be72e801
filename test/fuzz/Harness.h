// What the fuzz targets share.
#pragma once

#include "Game/Positional/View.h"
#include "Support/Sources.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

namespace gamec {

/// Stops the process with `what` unless `condition` holds.
void fuzzRequire(bool condition, const Twine &what);

/// Gives the decoded bytes to `read`, and renders the error, if any. Returns what libFuzzer
/// expects.
int fuzzReader(const uint8_t *data, size_t size, function_ref<Error(Sources &, StringRef)> read);

/// Checks that a reader's game is valid and, if it is small, can be drawn and survives its text.
Error fuzzGame(Expected<Question> game);
Error fuzzGame(Expected<PositionalGame> game);

/// Checks that a parser reads back what `print` writes of `ir`.
template <typename IR, typename Parse>
Error fuzzRoundTrip(Expected<IR> ir, Parse parse) {
  if (!ir)
    return ir.takeError();
  auto textOf = [](const IR &value) {
    std::string text;
    llvm::raw_string_ostream out(text);
    print(value, out);
    return text;
  };
  const std::string text = textOf(*ir);
  Sources sources;
  Expected<IR> again = parse(sources, llvm::cantFail(sources.add("printed", text)));
  fuzzRequire(static_cast<bool>(again), "cannot parse the printed IR:\n" + text);
  fuzzRequire(textOf(*again) == text, "the printed IR changes when read back:\n" + text);
  return Error::success();
}

} // namespace gamec

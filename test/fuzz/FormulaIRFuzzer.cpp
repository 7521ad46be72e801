#include "Emit/Emit.h"
#include "Formula/FormulaText.h"
#include "Harness.h"

using namespace gamec;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzzReader(data, size, [&](Sources &sources, StringRef text) {
    Expected<Formula> formula = parseFormulaIR(sources, text);
    if (formula) {
      emitQdimacs(*formula, llvm::nulls());
      emitQcir(*formula, llvm::nulls());
    }
    return fuzzRoundTrip(std::move(formula), parseFormulaIR);
  });
}

#include "Solve/FormulaTexts.h"

#include "Solve/Race.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/SHA256.h"

namespace gamec {

Expected<FormulaTexts> FormulaTexts::compile(const Question &question, CompileOptions options,
                                             const Portfolio &portfolio) {
  FormulaTexts result;
  for (const SolverInput input : portfolio.inputs()) {
    const bool isQcir = input.format == FormulaFormat::Qcir;
    options.knowledge.asCircuit = isQcir;
    options.knowledge.shape = input.shape;
    GAMEC_TRY_VALUE(formula, gamec::compile(question, options));
    result.formulaKind = formula.formulaKind;
    result.formulaKind.isWithThreats &= !formula.isConstant();
    Text &text = result.texts.emplace_back();
    text.input = input;
    llvm::raw_string_ostream out(text.bytes);
    text.emitted = (isQcir ? emitQcir : emitQdimacs)(formula, out);
  }
  return result;
}

std::string FormulaTexts::digest() const {
  return llvm::toHex(llvm::SHA256::hash(llvm::arrayRefFromStringRef(texts.front().bytes)));
}

Error FormulaTexts::write(StringRef stem) {
  for (Text &text : texts)
    GAMEC_TRY(writeFile(formulaPathFor(stem, text.input), std::exchange(text.bytes, {})));
  return Error::success();
}

const Emitted &FormulaTexts::emittedFor(const Toolchain &toolchain) const {
  return llvm::find_if(texts, [&](const Text &text) { return text.input == toolchain.input(); })
      ->emitted;
}

} // namespace gamec

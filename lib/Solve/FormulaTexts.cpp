#include "Solve/FormulaTexts.h"

#include "Solve/Race.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/SHA256.h"

namespace gamec {

Expected<FormulaTexts> FormulaTexts::compile(const Game &game, CompileOptions options,
                                             const Portfolio &portfolio) {
  FormulaTexts result;
  for (const FormulaFormat format : portfolio.formats()) {
    options.knowledge.asCircuit = format == FormulaFormat::Qcir;
    GAMEC_TRY_VALUE(formula, gamec::compile(game, options));
    result.isWithThreats = gamec::isWithThreats(formula) && !formula.isConstant();
    Text &text = result.texts.emplace_back();
    text.format = format;
    llvm::raw_string_ostream out(text.bytes);
    text.emitted = (format == FormulaFormat::Qcir ? emitQcir : emitQdimacs)(formula, out);
  }
  return result;
}

std::string FormulaTexts::digest() const {
  return llvm::toHex(llvm::SHA256::hash(llvm::arrayRefFromStringRef(texts.front().bytes)));
}

Error FormulaTexts::write(StringRef stem) {
  for (Text &text : texts)
    GAMEC_TRY(writeFile(formulaPathFor(stem, text.format), std::exchange(text.bytes, {})));
  return Error::success();
}

const Emitted &FormulaTexts::emittedFor(const Toolchain &toolchain) const {
  return (texts.front().format == toolchain.solver.input ? texts.front() : texts.back()).emitted;
}

} // namespace gamec

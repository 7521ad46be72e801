#include "Compile/Pipeline.h"
#include "Driver/Load.h"
#include "Formula/FormulaText.h"
#include "Formula/Negation.h"

#include <gtest/gtest.h>

using namespace gamec;

static Formula throughText(const Formula &formula) {
  std::string text;
  llvm::raw_string_ostream out(text);
  print(formula, out);
  Sources sources;
  return llvm::cantFail(parseFormulaIR(sources, llvm::cantFail(sources.add("text", out.str()))));
}

static void expectKind(const CompileOptions &options, bool hasThreats) {
  Formula formula = llvm::cantFail(compile(llvm::cantFail(loadQuestion("#3")), options));
  const Formula parsed = throughText(formula);
  EXPECT_EQ(parsed.formulaKind.isWithThreats, hasThreats);
  EXPECT_EQ(parsed.formulaKind.isReversed, options.isReversed);
  formula.legend.comments.clear();
  EXPECT_EQ(formula.formulaKind.isWithThreats, hasThreats);
  EXPECT_EQ(formula.formulaKind.isReversed, options.isReversed);
  EXPECT_NE(negationOf(formula).formulaKind.isReversed, options.isReversed);
}

TEST(FormulaKind, NeedsNoCommentAndSurvivesFormulaIR) {
  for (bool isReversed : {false, true}) {
    CompileOptions options;
    options.isReversed = isReversed;
    expectKind(options, false);
    options.level = OptLevel::O2;
    options.disabledPasses = {"harmless", "refute", "templates", "forced-move"};
    expectKind(options, true);
    options.knowledge.shape = FormulaShape::Compact;
    expectKind(options, true);
    options.encoding = Encoding::EA;
    expectKind(options, false);
  }
}

#include "Import/GomokuRules.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {
namespace {

struct GomokuRule {
  /// Parts of a name, in small letters and without marks.
  StringRef signs;
  /// Its bit in the number by which Gomocup's protocol names rules, or 0.
  uint32_t bit;
  /// Whether it says which lines win.
  bool isGoal;
  StringRef difference;
};

constexpr std::array<GomokuRule, 7> gomokuRules = {{
    {"standard exact nooverline", 1, true, "only exactly five in a row wins"},
    {"renju rif yamaguchi soosyrv soosorv taraguchi tarannikov sakata", 4, true,
     "Black may not make two threes, two fours or more than five in a row (renju)"},
    {"caro", 8, true, "five in a row that is blocked at both ends does not win (caro)"},
    {"omok", 0, true, "two threes at once are forbidden (omok)"},
    {"continuous", 2, false, "play goes on after five in a row"},
    {"swap rif yamaguchi soosyrv soosorv taraguchi tarannikov sakata", 0, false,
     "the players may swap colours in the opening"},
    {"pro longpro", 0, false, "the first stones are restricted"},
}};

/// A short sign must be a word of its own; the others are found however they are spaced.
bool hasSign(StringRef rules, StringRef signs) {
  std::string joined;
  std::string spaced = " ";
  for (const char c : rules) {
    joined.append(llvm::isAlnum(c) ? 1 : 0, llvm::toLower(c));
    spaced += llvm::isAlpha(c) ? llvm::toLower(c) : ' ';
  }
  spaced += ' ';
  return llvm::any_of(llvm::split(signs, ' '), [&](StringRef sign) {
    return sign.size() > 3 ? StringRef(joined).contains(sign)
                           : StringRef(spaced).contains((" " + sign + " ").str());
  });
}

} // namespace

Error compareGomokuRules(const Sources &sources, StringRef rules) {
  if (hasSign(rules, "pente ninuki connect6 connectsix"))
    return sources.error(rules, "this is a record of " + rules + ", not of Hex or Gomoku");

  uint32_t bits = 0;
  const bool isNumber = !rules.trim().getAsInteger(10, bits) && bits < 16;
  bool namesGoal = isNumber || hasSign(rules, "freestyle fastgame");
  std::vector<StringRef> differences;
  for (const GomokuRule &rule : gomokuRules) {
    if (isNumber ? (bits & rule.bit) != 0 : hasSign(rules, rule.signs)) {
      differences.push_back(rule.difference);
      namesGoal |= rule.isGoal;
    }
  }
  if (namesGoal && differences.empty())
    return Error::success();
  std::string message = "read as free-style Gomoku, where five or more in a row wins and any free "
                        "cell may be played";
  if (!differences.empty())
    message += "; under the record's rules, " + listInWords(differences, "and");
  if (!namesGoal)
    message += "; the record does not say whether its game had exactly five, renju or caro";
  sources.remark(rules, message);
  return Error::success();
}

} // namespace gamec

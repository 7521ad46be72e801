#include "Formats.h"

#include "Support/Diagnostic.h"

#include <set>

using namespace gamec;

namespace tiny {

/// False unless all are non-zero numbers of different variables.
static bool readLiterals(StringRef text, StringRef separator, std::vector<int> &literals) {
  SmallVector<StringRef> words;
  text.split(words, separator);
  std::set<int> seen;
  literals.clear();
  return llvm::all_of(words, [&](StringRef word) {
    int &literal = literals.emplace_back();
    return !word.getAsInteger(10, literal) && literal != 0 && seen.insert(std::abs(literal)).second;
  });
}

Error checkQdimacs(StringRef text) {
  if (!text.consume_back("\n"))
    return makeError("no final newline");
  SmallVector<StringRef> all;
  text.split(all, '\n');
  ArrayRef<StringRef> lines = ArrayRef<StringRef>(all).drop_while([](StringRef line) {
    return line.take_front(2) == "c " && line.take_front(4) != "c --" && line.back() != ' ';
  });
  std::set<int> quantified, used;
  std::vector<int> literals;
  char quantifier = 0;
  size_t numClauses = 0;
  for (StringRef line : lines.drop_front()) {
    const bool isBlock = line.take_front(2) == "e " || line.take_front(2) == "a ";
    StringRef list = line.drop_front(isBlock ? 2 : 0);
    if (!list.consume_back(" 0") || !readLiterals(list, " ", literals) ||
        (isBlock && (numClauses > 0 || std::exchange(quantifier, line[0]) == line[0])))
      return makeError("bad line: " + line);
    numClauses += isBlock ? 0 : 1;
    for (int literal : literals)
      if (!(isBlock ? quantified : used).insert(isBlock ? literal : std::abs(literal)).second &&
          isBlock)
        return makeError("quantified twice: " + line);
  }
  if (quantifier != 'e' || used.empty() || used != quantified ||
      *used.rbegin() != static_cast<int>(used.size()) ||
      lines[0] != "p cnf " + std::to_string(used.size()) + " " + std::to_string(numClauses))
    return makeError("the header, the prefix and the matrix do not fit: " + lines[0]);
  return Error::success();
}

Expected<std::string> qcirToQdimacs(StringRef text) {
  if (!text.consume_front("#QCIR-G14\n") || !text.consume_back("\n"))
    return makeError("no QCIR header or final newline");
  SmallVector<StringRef> lines;
  text.split(lines, '\n');
  std::set<int> defined;
  std::vector<int> literals;
  std::string prefix, matrix;
  char quantifier = 0;
  int output = 0;
  int gate = 0;
  auto quantify = [&](char kind, int variable) {
    if (std::exchange(quantifier, kind) != kind)
      prefix += (prefix.empty() ? "" : " 0\n") + std::string(1, kind);
    prefix += " " + std::to_string(variable);
    return variable > 0 && defined.insert(variable).second;
  };
  for (StringRef line :
       ArrayRef<StringRef>(lines).drop_while([](StringRef l) { return l[0] == '#'; })) {
    auto [head, list] = line.split('(');
    const auto [name, kind] = head.split(" = ");
    bool isGood = list.consume_back(")") && readLiterals(list, ", ", literals);
    if (output == 0 && (head == "exists" || head == "forall")) {
      for (int variable : literals)
        isGood &= quantify(head == "exists" ? 'e' : 'a', variable);
    } else if (output == 0) {
      isGood &= head == "output" && literals.size() == 1;
      output = literals[0];
    } else {
      isGood &= (kind == "and" || kind == "or") && !name.getAsInteger(10, gate);
      const int sign = kind == "and" ? 1 : -1;
      std::string longClause = std::to_string(sign * gate);
      for (int input : literals) {
        isGood &= defined.count(std::abs(input)) != 0;
        matrix += std::to_string(-sign * gate) + " " + std::to_string(sign * input) + " 0\n";
        longClause += " " + std::to_string(-sign * input);
      }
      matrix += longClause + " 0\n";
      isGood &= quantify('e', gate);
    }
    if (!isGood)
      return makeError("bad line: " + line);
  }
  if (output != gate)
    return makeError("the output is not the last gate");
  matrix += std::to_string(output) + " 0\n";
  return "p cnf " + std::to_string(*defined.rbegin()) + " " +
         std::to_string(llvm::count(matrix, '\n')) + "\n" + prefix + " 0\n" + matrix;
}

} // namespace tiny

#include "Encode/Core/Codes.h"

namespace gamec {

Code codeOf(Cell cell, unsigned numBits) {
  Code code;
  for (unsigned bit = 0; bit < numBits; ++bit)
    code.push_back((indexOf(cell) >> bit & 1) != 0 ? Lit::True : Lit::False);
  return code;
}

Lit makeSame(Formula &formula, ArrayRef<Lit> a, ArrayRef<Lit> b) {
  Code agree;
  for (size_t bit = 0; bit < a.size(); ++bit)
    agree.push_back(~formula.makeXor(a[bit], b[bit]));
  return formula.makeAnd(agree);
}

static void excludeGaps(ArrayRef<Lit> lowBits, ArrayRef<Cell> members, Code &clause,
                        function_ref<void(ArrayRef<Lit>)> visit) {
  if (members.empty())
    return visit(clause);
  if (members.size() == size_t{1} << lowBits.size())
    return;
  const ArrayRef<Cell> lower = members.take_while(
      [&](Cell cell) { return (indexOf(cell) >> (lowBits.size() - 1) & 1) == 0; });
  clause.push_back(lowBits.back());
  excludeGaps(lowBits.drop_back(), lower, clause, visit);
  clause.back() = ~lowBits.back();
  excludeGaps(lowBits.drop_back(), members.drop_front(lower.size()), clause, visit);
  clause.pop_back();
}

void forEachMembershipClause(ArrayRef<Lit> code, ArrayRef<Cell> members,
                             function_ref<void(ArrayRef<Lit>)> visit) {
  Code clause;
  excludeGaps(code, members, clause, visit);
}

} // namespace gamec

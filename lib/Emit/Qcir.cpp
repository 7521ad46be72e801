// Each clause becomes an `or` gate and the output is their `and`. Not every solver reads `xor`, so
// it becomes three gates.
#include "Emit/Writer.h"

namespace gamec {

Emitted emitQcir(const Formula &original, raw_ostream &stream) {
  Formula storage;
  const Formula &formula = readableForm(original, storage);
  Writer out(formula, stream);
  auto writeList = [&](ArrayRef<int> numbers) {
    out << "(";
    for (size_t i = 0; i < numbers.size(); ++i)
      out << (i == 0 ? "" : ", ") << numbers[i];
    out << ")\n";
  };
  auto writeGate = [&](int name, StringRef kind, ArrayRef<int> inputs) {
    out << name << " = " << kind;
    writeList(inputs);
    return name;
  };
  std::vector<int> scratch;
  auto numbersOf = [&](ArrayRef<Lit> lits) -> ArrayRef<int> {
    scratch.clear();
    for (Lit lit : lits)
      scratch.push_back(out.number(lit));
    return scratch;
  };

  // Unit clauses get a gate too, or the output could hold a literal and its negation.
  const size_t numXors = llvm::count_if(
      out.gates, [&](Node gate) { return formula.kind(gate) == Formula::Kind::Xor; });
  const size_t numGates = out.gates.size() + 2 * numXors + formula.clauses().size() + 1;
  const auto output = static_cast<int>(out.numVariables + numGates);
  auto lastName = static_cast<int>(out.numVariables + out.gates.size());

  out << "#QCIR-G14\n";
  out.writeHeader("#");
  for (const Formula::Block &block : out.prefix) {
    scratch.clear();
    for (Node variable : block.variables)
      scratch.push_back(out.number(litOf(variable)));
    out << nameOf(block.quantifier);
    writeList(scratch);
  }
  out << "output(" << output << ")\n";
  for (Node gate : out.gates) {
    const int name = out.number(litOf(gate));
    const ArrayRef<int> inputs = numbersOf(formula.inputs(gate));
    if (formula.kind(gate) == Formula::Kind::And) {
      writeGate(name, "and", inputs);
    } else {
      const int either = writeGate(++lastName, "or", inputs);
      const int both = writeGate(++lastName, "and", inputs);
      writeGate(name, "and", {either, -both});
    }
  }
  std::vector<int> clauses;
  for (ArrayRef<Lit> clause : formula.clauses())
    clauses.push_back(writeGate(++lastName, "or", numbersOf(clause)));
  writeGate(output, "and", clauses);
  return {out.numVariables, numGates, out.firstMoves()};
}

} // namespace gamec

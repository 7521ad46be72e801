// Each gate becomes an existential variable and the clauses that define it (Tseitin).
#include "Emit/Writer.h"

namespace gamec {

static void writeDefinition(const Formula &formula, Node node, Writer &out) {
  const Lit gate = litOf(node);
  const ArrayRef<Lit> inputs = formula.inputs(node);
  if (formula.kind(node) == Formula::Kind::Xor) {
    const Lit a = inputs[0];
    const Lit b = inputs[1];
    out << a << b << ~gate << "0\n" << ~a << ~b << ~gate << "0\n";
    out << ~a << b << gate << "0\n" << a << ~b << gate << "0\n";
    return;
  }
  for (Lit input : inputs)
    out << input << ~gate << "0\n";
  for (Lit input : inputs)
    out << ~input;
  out << gate << "0\n";
}

/// Adds each gate to the last block, which is existential, or to the first one that it can be in.
static void quantifyGates(const Formula &formula, ArrayRef<Node> gates,
                          std::vector<Formula::Block> &prefix) {
  if (!formula.hasEarlyGates)
    return llvm::append_range(prefix.back().variables, gates);
  IdVector<Node, uint32_t> blockOf(formula.numNodes());
  for (size_t index = 0; index < prefix.size(); ++index)
    for (Node variable : prefix[index].variables)
      blockOf[variable] = index + (prefix[index].quantifier == Quantifier::Forall ? 1 : 0);
  for (Node gate : gates) {
    for (Lit input : formula.inputs(gate))
      blockOf[gate] = std::max(blockOf[gate], blockOf[nodeOf(input)]);
    prefix[blockOf[gate]].variables.push_back(gate);
  }
}

Emitted emitQdimacs(const Formula &original, raw_ostream &stream) {
  Formula storage;
  const Formula &formula = readableForm(original, storage);
  Writer out(formula, stream);

  std::vector<Formula::Block> prefix = out.prefix;
  if (prefix.back().quantifier == Quantifier::Forall)
    prefix.push_back({Quantifier::Exists, {}});
  quantifyGates(formula, out.gates, prefix);
  // The last block must be existential and not empty.
  const int padding = prefix.back().variables.empty() ? 1 : 0;

  const size_t numVariables = out.numVariables + out.gates.size() + padding;
  size_t numClauses = formula.clauses().size() + padding;
  for (Node gate : out.gates)
    numClauses += formula.kind(gate) == Formula::Kind::Xor ? 4 : formula.inputs(gate).size() + 1;

  out.writeHeader("c");
  stream << "p cnf " << numVariables << ' ' << numClauses << '\n';
  for (const Formula::Block &block : prefix) {
    out << (block.quantifier == Quantifier::Exists ? "e " : "a ");
    for (Node variable : block.variables)
      out << litOf(variable);
    if (block.variables.empty())
      out << static_cast<int>(numVariables) << " 0\n" << static_cast<int>(numVariables) << " ";
    out << "0\n";
  }
  for (ArrayRef<Lit> clause : formula.clauses()) {
    for (Lit lit : clause)
      out << lit;
    out << "0\n";
  }
  for (Node gate : out.gates)
    writeDefinition(formula, gate, out);
  return {numVariables, numClauses, out.firstMoves()};
}

} // namespace gamec

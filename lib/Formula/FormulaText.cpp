#include "Formula/FormulaText.h"

#include "Support/IRReader.h"

#include "llvm/ADT/StringMap.h"

namespace gamec {

void print(const Formula &formula, raw_ostream &out) {
  auto printNodes = [&](ArrayRef<Node> nodes) {
    for (Node node : nodes)
      out << ' ' << indexOf(node);
    out << ";\n";
  };
  auto printLits = [&](ArrayRef<Lit> lits) {
    for (Lit lit : lits)
      out << (isNegated(lit) ? " -" : " ") << indexOf(nodeOf(lit));
    out << ";\n";
  };

  auto hasNames = [](const Legend::Move &move) { return move.names.has_value(); };
  out << "formula-ir "
      << (formula.hasEarlyGates || llvm::any_of(formula.legend.moves, hasNames) ? 2 : 1)
      << (formula.hasEarlyGates ? ";\nearly-gates;\n" : ";\n");
  for (const std::string &comment : formula.legend.comments)
    out << "comment " << quoteName(comment) << ";\n";
  for (const std::string &cell : formula.legend.played)
    out << "played " << quoteName(cell) << ";\n";
  out << "cells";
  for (const std::string &cell : formula.legend.cells)
    out << ' ' << quoteName(cell);
  out << ";\n";
  for (const Formula::Block &block : formula.prefix()) {
    out << nameOf(block.quantifier);
    printNodes(block.variables);
  }
  for (const Legend::Move &move : formula.legend.moves) {
    out << "move " << move.number << (move.isBlack ? " black" : " white");
    if (move.names) {
      out << " named";
      for (const std::string &name : *move.names)
        out << ' ' << quoteName(name);
    }
    out << (move.names ? ":" : move.perCell ? " per-cell:" : " code:");
    printNodes(move.variables);
  }
  for (Node node : formula.nodes()) {
    if (!formula.inputs(node).empty()) {
      out << (formula.kind(node) == Formula::Kind::And ? "and " : "xor ") << indexOf(node) << ':';
      printLits(formula.inputs(node));
    }
  }
  for (ArrayRef<Lit> clause : formula.clauses()) {
    out << "clause";
    printLits(clause);
  }
}

namespace {

class FormulaParser {
public:
  FormulaParser(const Sources &sources, StringRef text) : in(sources, text) {}

  Expected<Formula> parse() {
    for (in.header("formula-ir", 2); !in.atEnd();)
      statement();
    if (Error error = in.finish())
      return error;
    if (Error error = verify(formula))
      return error;
    formula.formulaKind = kindStatedBy(formula.legend.comments);
    return std::move(formula);
  }

private:
  void statement() {
    const StringRef keyword = in.peek();
    in.oneOf({"comment", "played", "cells", "exists", "forall", "move", "and", "or", "xor",
              "clause", "early-gates"});
    if (keyword == "comment" || keyword == "played" || keyword == "cells") {
      Legend &legend = formula.legend;
      while (in.before(";"))
        (keyword == "cells"    ? legend.cells
         : keyword == "played" ? legend.played
                               : legend.comments)
            .push_back(in.name());
    } else if (keyword == "exists" || keyword == "forall") {
      while (in.before(";"))
        define(in.take(),
               formula.addVariable(keyword == "exists" ? Quantifier::Exists : Quantifier::Forall));
    } else if (keyword == "move") {
      formula.legend.moves.push_back(move());
    } else if (keyword == "early-gates") {
      formula.hasEarlyGates = true;
      in.expect(";");
    } else if (keyword == "clause") {
      formula.addClause(lits());
    } else {
      gate(keyword);
    }
  }

  Legend::Move move() {
    Legend::Move move;
    move.number = in.number(UINT32_MAX);
    move.isBlack = in.oneOf({"black", "white"}) == 0;
    const size_t form = in.oneOf({"code", "per-cell", "named"});
    move.perCell = form == 1;
    if (form == 2)
      for (move.names.emplace(); in.before(":");)
        move.names->push_back(in.name());
    else
      in.expect(":");
    for (Lit lit : lits())
      move.variables.push_back(nodeOf(lit));
    return move;
  }

  void gate(StringRef keyword) {
    const StringRef name = in.take();
    in.expect(":");
    const std::vector<Lit> inputs = lits();
    if (keyword != "xor")
      define(name, keyword == "and" ? formula.makeAnd(inputs) : formula.makeOr(inputs));
    else if (inputs.size() == 2)
      define(name, formula.makeXor(inputs[0], inputs[1]));
    else
      in.fail(keyword, "xor takes two inputs");
  }

  void define(StringRef name, Lit lit) {
    if (!byName.try_emplace(name, lit).second)
      in.fail(name, "'" + name + "' is defined twice");
  }

  std::vector<Lit> lits() {
    std::vector<Lit> result;
    while (in.before(";")) {
      StringRef name = in.take();
      const bool positive = !name.consume_front("-");
      if (const auto found = byName.find(name); found != byName.end())
        result.push_back(withSign(found->second, positive));
      else
        in.fail(name, "'" + name + "' is not defined before this use");
    }
    return result;
  }

  IRReader in;
  Formula formula;
  llvm::StringMap<Lit> byName;
};

} // namespace

Expected<Formula> parseFormulaIR(const Sources &sources, StringRef text) {
  return FormulaParser(sources, text).parse();
}

FormulaKind kindStatedBy(ArrayRef<std::string> comments) {
  FormulaKind kind;
  for (StringRef comment : comments) {
    kind.isWithThreats |= comment.consume_front("encoding: EA with ");
    kind.isReversed |= comment.consume_front("true exactly when") && comment.contains("cannot");
  }
  return kind;
}

} // namespace gamec

#include "Emit/Writer.h"

#include "llvm/ADT/StringExtras.h"

#include <charconv>

namespace gamec {

const Formula &readableForm(const Formula &formula, Formula &storage) {
  if (!formula.isConstant())
    return formula;
  const Lit variable = storage.addVariable(Quantifier::Exists);
  storage.addClause(variable);
  if (formula.hasEmptyClause())
    storage.addClause(~variable);
  storage.legend.comments = formula.legend.comments;
  storage.legend.played = formula.legend.played;
  storage.legend.comments.emplace_back(formula.hasEmptyClause() ? "decided while compiling: false"
                                                                : "decided while compiling: true");
  return storage;
}

Writer::Writer(const Formula &formula, raw_ostream &out)
    : formula(formula), out(out), numbers(formula.numNodes()), digits(formula.numNodes()),
      buffer(1U << 16), cursor(buffer.data()) {
  IdVector<Node, uint8_t> isUsed(formula.numNodes());
  for (Lit lit : formula.clauses().flat())
    isUsed[nodeOf(lit)] = 1;
  for (auto index = static_cast<uint32_t>(formula.numNodes()); --index > 0;) {
    if (const Node node{index}; isUsed[node] && formula.kind(node) != Formula::Kind::Variable) {
      gates.push_back(node);
      for (Lit input : formula.inputs(node))
        isUsed[nodeOf(input)] = 1;
    }
  }
  std::reverse(gates.begin(), gates.end());

  int count = 0;
  auto assign = [&](Node node) {
    Digits &text = digits[node];
    char *end = std::to_chars(text.text, std::end(text.text) - 1, numbers[node] = ++count).ptr;
    *end++ = ' ';
    text.length = end - text.text;
  };
  for (const Formula::Block &block : formula.prefix()) {
    for (Node variable : block.variables) {
      if (!isUsed[variable])
        continue;
      if (prefix.empty() || prefix.back().quantifier != block.quantifier)
        prefix.push_back({block.quantifier, {}});
      prefix.back().variables.push_back(variable);
      assign(variable);
    }
  }
  numVariables = count;
  llvm::for_each(gates, assign);
}

Writer &Writer::operator<<(int value) {
  return advance(std::to_chars(cursor, cursor + slack, value).ptr - cursor);
}

void Writer::flush() {
  out.write(buffer.data(), cursor - buffer.data());
  cursor = buffer.data();
}

static std::string codesInWords(ArrayRef<std::string> names) {
  std::string text;
  for (const std::string &name : names)
    text += (name.empty() ? "-" : name) + " ";
  return text;
}

void Writer::writeHeader(StringRef marker) {
  flush();
  // Text from the input must neither end the comment nor pass for one of Bloqqer's options.
  auto writeLine = [&](StringRef text) {
    out << marker << (text.take_front() == "-" || text.take_front() == " " ? " :" : " ");
    for (char c : text.rtrim())
      out << (static_cast<uint8_t>(c) < ' ' ? '?' : c);
    out << '\n';
  };
  const Legend &legend = formula.legend;
  for (const std::string &comment : legend.comments)
    if (!StringRef(comment).trim().empty())
      writeLine(comment);
  for (size_t index = 0; index < legend.played.size(); ++index)
    writeLine("move " + llvm::utostr(index + 1) + " is made while compiling: " +
              (legend.played[index].empty() ? "(any allowed cell)" : legend.played[index]));
  if (legend.moves.empty())
    return;
  writeLine("a move lists the bits of a code, lowest first, or one variable a code; 0 is unused");
  for (const Legend::Move &move : legend.moves) {
    out << marker << " move " << move.number << (move.isBlack ? " black" : " white")
        << (move.perCell ? " per-cell:" : " bits:");
    for (Node variable : move.variables)
      out << ' ' << numbers[variable];
    out << '\n';
    if (move.names && !move.names->empty())
      writeLine("move " + llvm::utostr(move.number) +
                " codes from 0: " + codesInWords(*move.names));
  }
  for (size_t code = 0; code < legend.cells.size(); ++code)
    writeLine("code " + llvm::utostr(code) + ": " + legend.cells[code]);
}

std::vector<Emitted::FirstMove> Writer::firstMoves() const {
  const Legend &legend = formula.legend;
  std::vector<Emitted::FirstMove> result;
  if (!legend.played.empty() && !legend.played[0].empty())
    result.push_back({legend.played[0], {}});
  if (legend.moves.empty() || legend.moves[0].number != 1 || !legend.moves[0].isBlack)
    return result;
  const Legend::Move &move = legend.moves[0];
  const std::vector<std::string> &names = move.names ? *move.names : legend.cells;
  for (size_t code = 0; code < names.size(); ++code) {
    std::vector<int> literals;
    if (move.perCell)
      literals.push_back(numbers[move.variables[code]]);
    else
      for (size_t bit = 0; bit < move.variables.size(); ++bit)
        literals.push_back(number(withSign(litOf(move.variables[bit]), (code >> bit & 1) != 0)));
    llvm::erase_if(literals, [](int literal) { return literal == 0; });
    if (move.perCell ? !literals.empty() : !names[code].empty())
      result.push_back({names[code], std::move(literals)});
  }
  return result;
}

} // namespace gamec

#include "Encode/Core/Codes.h"
#include "Encode/Encode.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/Support/MathExtras.h"

namespace gamec {
namespace {

unsigned bitsOfCell(const Play &play) {
  return llvm::Log2_64_Ceil(std::max<size_t>(play.cells.size(), 1));
}

size_t widthOf(const Play &play, Var variable) {
  const Sort sort = play.variables[variable].sort;
  return sort == Sort::Bool ? 1 : sort == Sort::Cell ? bitsOfCell(play) : play.cells.size();
}

class BitBlaster {
public:
  explicit BitBlaster(const Play &play)
      : play(play), numBits(bitsOfCell(play)), firstBit(play.variables.size()),
        isCellGates(play.variables.size()) {}

  Formula run() {
    for (Var variable : play.prefix) {
      firstBit[variable] = bits.size();
      for (size_t count = widthOf(play, variable); count > 0; --count)
        bits.push_back(formula.addVariable(play.variables[variable].quantifier));
    }
    for (const Play::Definition &definition : play.definitions) {
      firstBit[definition.variable] = bits.size();
      bits.push_back(evaluate(definition.value));
    }
    writeLegend(formula.legend);
    for (Expr constraint : play.constraints)
      require(constraint, true);
    return std::move(formula);
  }

private:
  void writeLegend(Legend &legend) const {
    if (play.choices.empty())
      for (const CellInfo &cell : play.cells)
        legend.cells.push_back(cell.name);
    auto addMove = [&](uint32_t number, Player player, ArrayRef<Var> variables) -> Legend::Move & {
      Legend::Move &entry = legend.moves.emplace_back();
      entry.number = number;
      entry.isBlack = player == Player::Black;
      for (Var variable : variables)
        for (Lit bit : bitsOf(variable))
          entry.variables.push_back(nodeOf(bit));
      return entry;
    };
    for (const Play::Move &move : play.moves)
      addMove(move.number, move.player, move.variable).perCell =
          play.variables[move.variable].sort == Sort::PerCell;
    for (const Play::Choice &choice : play.choices)
      addMove(choice.number, choice.player, choice.bits).names = choice.names;
  }

  ArrayRef<Lit> bitsOf(Var variable) const {
    return ArrayRef<Lit>(bits).slice(firstBit[variable], widthOf(play, variable));
  }
  static bool isKnown(Term term) { return term.kind != Term::Kind::Variable; }
  Cell valueOf(Term term) const {
    return term.kind == Term::Kind::Bound ? loopCells[term.index] : Cell{term.index};
  }
  Code code(Term term) const {
    if (isKnown(term))
      return codeOf(valueOf(term), numBits);
    const ArrayRef<Lit> variableBits = bitsOf(Var{term.index});
    return {variableBits.begin(), variableBits.end()};
  }

  /// Calls `visit` on each operand, or on the body at each cell of a loop.
  template <typename Visit>
  void forEachInstance(Expr expr, Visit visit) {
    const Head &head = play.head(expr);
    if (!isLoop(head.op)) {
      llvm::for_each(play.operands(expr), visit);
      return;
    }
    const ArrayRef<Cell> range = head.op == Op::EachIn || head.op == Op::SomeIn
                                     ? ArrayRef<Cell>(play.sets[head.set()].cells)
                                     : play.relations[head.relation()].edges[valueOf(head.first)];
    for (Cell cell : range) {
      loopCells.push_back(cell);
      visit(play.operands(expr)[0]);
      loopCells.pop_back();
    }
  }

  Lit isCell(Term term, Cell cell) {
    if (isKnown(term))
      return valueOf(term) == cell ? Lit::True : Lit::False;
    IdVector<Cell, Lit> &gates = isCellGates[Var{term.index}];
    gates.resize(play.cells.size(), Lit::False);
    if (gates[cell] == Lit::False)
      gates[cell] = makeSame(formula, code(term), codeOf(cell, numBits));
    return gates[cell];
  }

  Lit isIn(Term term, SetId set) {
    const CellList &members = play.sets[set].cells;
    if (isKnown(term))
      return withSign(Lit::True, std::binary_search(members.begin(), members.end(), valueOf(term)));
    const auto [entry, isNew] = isInGates.try_emplace({term.index, indexOf(set)});
    if (isNew) {
      std::vector<Lit> clauses;
      forEachMembershipClause(code(term), members,
                              [&](ArrayRef<Lit> lits) { clauses.push_back(formula.makeOr(lits)); });
      entry->second = formula.makeAnd(clauses);
    }
    return entry->second;
  }

  void forEachRelatedClause(const Head &head, function_ref<void(ArrayRef<Lit>)> visit) {
    const Relation &edges = play.relations[head.relation()].edges;
    forEachMembershipClause(code(head.first), CellSet::all(edges.numCells()).list(), visit);
    SmallVector<Lit> lits;
    for (Cell from : edges.cells()) {
      lits.assign(1, ~isCell(head.first, from));
      for (Cell to : edges[from])
        lits.push_back(isCell(head.second, to));
      visit(lits);
    }
  }

  Lit evaluate(Expr expr) {
    const Head &head = play.head(expr);
    SmallVector<Lit> inputs;
    switch (head.op) {
    case Op::Not:
      return ~evaluate(play.operands(expr)[0]);
    case Op::Bool:
      return bits[firstBit[head.variable()]];
    case Op::At:
      if (isKnown(head.first))
        return bits[firstBit[head.variable()] + indexOf(valueOf(head.first))];
      for (Cell cell : play.cells.ids())
        inputs.push_back(
            formula.makeAnd({isCell(head.first, cell), bitsOf(head.variable())[indexOf(cell)]}));
      return formula.makeOr(inputs);
    case Op::Same:
      if (isKnown(head.first))
        return isCell(head.second, valueOf(head.first));
      if (isKnown(head.second))
        return isCell(head.first, valueOf(head.second));
      return makeSame(formula, bitsOf(Var{head.first.index}), bitsOf(Var{head.second.index}));
    case Op::In:
      return isIn(head.first, head.set());
    case Op::Differ:
      for (Expr operand : play.operands(expr))
        inputs.push_back(evaluate(operand));
      return formula.makeXor(inputs[0], inputs[1]);
    case Op::Related:
      forEachRelatedClause(head,
                           [&](ArrayRef<Lit> lits) { inputs.push_back(formula.makeOr(lits)); });
      return formula.makeAnd(inputs);
    default:
      forEachInstance(expr, [&](Expr operand) { inputs.push_back(evaluate(operand)); });
      return head.isConjunction(true) ? formula.makeAnd(inputs) : formula.makeOr(inputs);
    }
  }

  void addClause(ArrayRef<Lit> lits) {
    llvm::append_range(context, lits);
    formula.addClause(context);
    context.resize(context.size() - lits.size());
  }

  std::pair<Expr, bool> withoutNots(Expr expr, bool positive) const {
    for (; play.head(expr).op == Op::Not; positive = !positive)
      expr = play.operands(expr)[0];
    return {expr, positive};
  }

  bool isSeveralClauses(Expr signedExpr, bool sign) const {
    const auto [expr, positive] = withoutNots(signedExpr, sign);
    const Head &head = play.head(expr);
    return head.isConjunction(positive) ||
           (positive && (head.op == Op::Same || head.op == Op::Related));
  }

  /// Adds clauses that say: one of `context` holds, or `expr` has the given sign.
  void require(Expr signedExpr, bool sign) {
    const auto [expr, positive] = withoutNots(signedExpr, sign);
    const Head &head = play.head(expr);
    auto add = [&](ArrayRef<Lit> lits) { addClause(lits); };
    if (head.isConjunction(positive)) {
      forEachInstance(expr, [&, p = positive](Expr operand) { require(operand, p); });
    } else if (positive && head.op == Op::Same) {
      const Code a = code(head.first);
      const Code b = code(head.second);
      for (unsigned bit = 0; bit < numBits; ++bit) {
        if (a[bit] != Lit::False && b[bit] != Lit::True)
          addClause({~a[bit], b[bit]});
        if (a[bit] != Lit::True && b[bit] != Lit::False)
          addClause({a[bit], ~b[bit]});
      }
    } else if (positive && head.op == Op::Related) {
      forEachRelatedClause(head, add);
    } else if (positive && head.op == Op::In && context.empty()) {
      forEachMembershipClause(code(head.first), play.sets[head.set()].cells, add);
    } else {
      requireDisjunction(expr, positive);
    }
  }

  /// A short disjunction is distributed over its last member. The others become literals.
  void requireDisjunction(Expr expr, bool positive) {
    constexpr size_t mostToDistribute = 3;
    const size_t contextSize = context.size();
    const Head &head = play.head(expr);
    std::optional<Expr> distributed;
    if (head.op == Op::And || head.op == Op::Or) {
      ArrayRef<Expr> disjuncts = play.operands(expr);
      if (!disjuncts.empty() && disjuncts.size() <= mostToDistribute &&
          isSeveralClauses(disjuncts.back(), positive)) {
        distributed = disjuncts.back();
        disjuncts = disjuncts.drop_back();
      }
      for (Expr disjunct : disjuncts)
        addToContext(disjunct, positive);
    } else {
      addToContext(expr, positive);
    }
    if (distributed)
      require(*distributed, positive);
    else
      addClause({});
    context.resize(contextSize);
  }

  void addToContext(Expr signedExpr, bool sign) {
    const auto [expr, positive] = withoutNots(signedExpr, sign);
    const Head &head = play.head(expr);
    if (isLoop(head.op) && !head.isConjunction(positive)) {
      forEachInstance(
          expr, [&, p = positive](Expr body) { context.push_back(withSign(evaluate(body), p)); });
    } else if (!positive && head.op == Op::Same && isKnown(head.first) != isKnown(head.second)) {
      const Code a = code(head.first);
      const Code b = code(head.second);
      for (unsigned bit = 0; bit < numBits; ++bit)
        context.push_back(formula.makeXor(a[bit], b[bit]));
    } else {
      context.push_back(withSign(evaluate(expr), positive));
    }
  }

  const Play &play;
  const unsigned numBits;
  Formula formula;
  std::vector<Lit> bits;
  IdVector<Var, size_t> firstBit;
  IdVector<Var, IdVector<Cell, Lit>> isCellGates;
  llvm::DenseMap<std::pair<uint32_t, uint32_t>, Lit> isInGates;
  std::vector<Cell> loopCells;
  std::vector<Lit> context;
};

} // namespace

double estimateSize(const Play &play) {
  const double cells = play.cells.size();
  const double bits = bitsOfCell(play) + 1;
  IdVector<Expr, double> sizes;
  for (Expr expr : IdRange<Expr>(play.numExprs())) {
    const Head &head = play.head(expr);
    const bool isVariable = head.first.kind == Term::Kind::Variable;
    double size = play.operands(expr).empty() ? 1 : 0;
    for (Expr operand : play.operands(expr))
      size += sizes[operand];
    if (head.op == Op::Same)
      size = isVariable && head.second.kind == Term::Kind::Variable ? 6 * bits : bits;
    else if (head.op == Op::At && isVariable)
      size = cells * bits;
    else if (head.op == Op::Related)
      size = cells * bits + play.relations[head.relation()].edges.numEdges();
    else if (head.op == Op::EachIn || head.op == Op::SomeIn)
      size = std::max(size, 1.0) * play.sets[head.set()].cells.size();
    else if (isLoop(head.op))
      size *= 1 + play.relations[head.relation()].edges.numEdges() / std::max(cells, 1.0);
    sizes.push_back(size);
  }
  double total = 0;
  for (Var variable : play.prefix)
    total += widthOf(play, variable);
  for (const Play::Definition &definition : play.definitions)
    total += sizes[definition.value];
  for (Expr constraint : play.constraints)
    total += sizes[constraint];
  return total;
}

Error formulaTooLarge() {
  return makeError(
      "the formula would pass the limit on formula size, " + Twine(limits::formulaSize) +
          " literals",
      {"ask for a smaller --depth; the lifted encodings, such as LN, are the smallest"});
}

Expected<Formula> bitBlast(const Play &play) {
  if (play.board == Play::Board::Abstract)
    return makeError("the board is still abstract",
                     {"run explicit-board, corrective-board, lift or statelessify first"});
  if (estimateSize(play) > limits::formulaSize)
    return formulaTooLarge();
  return BitBlaster(play).run();
}

} // namespace gamec

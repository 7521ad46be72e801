// Play IR: a quantified statement about the moves and the board that they leave.
//
// A cell variable ranges over the codes of its bits; a code past the last cell is no cell, and is
// in no set or relation. While the board is abstract, `black` and `white` ask about the final
// board: a move on a taken cell or on no cell is a pass, and if `white` is asked Black may end the
// game after any of his moves. A board pass spells that out in variables and constraints.
#pragma once

#include "Formula/Formula.h"
#include "Game/Presentation.h"

namespace gamec {

enum class Var : uint32_t {};
enum class Expr : uint32_t {};
enum class SetId : uint32_t {};
enum class RelationId : uint32_t {};

enum class Sort : uint8_t { Bool, Cell, PerCell };

/// Something whose value is a cell.
struct Term {
  enum class Kind : uint8_t { Constant, Variable, Bound };
  Kind kind = Kind::Constant;
  uint32_t index = 0;

  Term() = default;
  Term(Cell cell) : index(indexOf(cell)) {}
  Term(Var variable) : kind(Kind::Variable), index(indexOf(variable)) {}
  /// The cell that the loop at this level of nesting is at.
  static Term bound(uint32_t level) {
    Term term;
    term.kind = Kind::Bound;
    term.index = level;
    return term;
  }
};

enum class Op : uint8_t {
  Not,
  And,
  Or,
  Bool,     ///< variable
  At,       ///< variable[first]
  Black,    ///< first is black at the end
  White,    ///< first is white at the end
  Same,     ///< first = second
  In,       ///< first is in set
  Related,  ///< relation leads from first to second
  EachIn,   ///< the operand holds for each cell of set
  SomeIn,   ///< the operand holds for some cell of set
  EachNext, ///< the operand holds for each cell that relation leads to from first
  SomeNext, ///< the operand holds for some cell that relation leads to from first
  Differ,   ///< exactly one of the two operands holds
};

constexpr bool isLoop(Op op) { return op >= Op::EachIn && op <= Op::SomeNext; }

/// An expression without its operands.
struct Head {
  Op op = Op::And;
  uint32_t reference = 0;
  Term first = {};
  Term second = {};

  Var variable() const { return Var{reference}; }
  SetId set() const { return SetId{reference}; }
  RelationId relation() const { return RelationId{reference}; }
  /// Whether all operands must hold, when the expression has the given sign.
  bool isConjunction(bool positive) const {
    return positive ? op == Op::And || op == Op::EachIn || op == Op::EachNext
                    : op == Op::Or || op == Op::SomeIn || op == Op::SomeNext;
  }
};

class Play {
public:
  enum class Board : uint8_t { Abstract, Explicit, Lifted, Stateless, Corrective };
  struct Variable {
    std::string name;
    Sort sort;
    Quantifier quantifier;
  };
  struct Move {
    /// From 1, in the input's schedule.
    uint32_t number;
    Player player;
    Var variable;
    /// The cells that the first move may take.
    std::optional<SetId> among;
  };
  /// A move of a game with a rulebook.
  struct Choice {
    uint32_t number;
    Player player;
    /// Truth values, the least significant first.
    std::vector<Var> bits;
    /// The moves' names by code, where the header lists them. Empty for a code that is no move.
    std::vector<std::string> names;
  };
  /// A truth value that is not quantified, but stands for `value`.
  struct Definition {
    Var variable;
    Expr value;
  };
  struct NamedSet {
    std::string name;
    CellList cells;
  };
  struct NamedRelation {
    std::string name;
    Relation edges;
    /// The statement stays true if, once the moves are made, each cell keeps just one well-chosen
    /// successor. Lifting can then share one neighbour variable among all uses.
    bool isRoute;
  };

  IdVector<Cell, CellInfo> cells;
  Board board = Board::Abstract;
  IdVector<SetId, NamedSet> sets;
  IdVector<RelationId, NamedRelation> relations;
  IdVector<Var, Variable> variables;
  /// Outermost first.
  std::vector<Var> prefix;
  std::vector<Move> moves;
  std::vector<Expr> constraints;
  std::vector<Choice> choices;
  /// Each uses only those before it.
  std::vector<Definition> definitions;

  /// Appends a variable to the prefix.
  Var declare(const Twine &name, Sort sort, Quantifier quantifier = Quantifier::Exists);
  Var define(const Twine &name, Expr value);
  Move &declareMove(size_t number, Player player);
  SetId addSet(const Twine &name, CellList members) {
    return sets.add({name.str(), std::move(members)});
  }
  /// The set of all cells.
  SetId everywhere();
  /// Requires that one of `alternatives` holds.
  void require(ArrayRef<Expr> alternatives) { constraints.push_back(any(alternatives)); }

  const Head &head(Expr expr) const { return heads[expr]; }
  ArrayRef<Expr> operands(Expr expr) const { return operandLists[indexOf(expr)]; }
  size_t numExprs() const { return heads.size(); }
  bool asksAbout(Op op) const;

  /// Operands come before the expression that has them, and may be shared.
  Expr make(Head head, ArrayRef<Expr> operands = {});
  Expr negate(Expr expr) { return make({Op::Not}, expr); }
  Expr all(ArrayRef<Expr> exprs) { return exprs.size() == 1 ? exprs[0] : make({Op::And}, exprs); }
  Expr any(ArrayRef<Expr> exprs) { return exprs.size() == 1 ? exprs[0] : make({Op::Or}, exprs); }
  Expr iff(Expr a, Expr b) { return all({any({negate(a), b}), any({a, negate(b)})}); }
  Expr value(Var variable) { return make({Op::Bool, indexOf(variable)}); }
  Expr at(Var variable, Term cell) { return make({Op::At, indexOf(variable), cell}); }
  Expr black(Term cell) { return make({Op::Black, 0, cell}); }
  Expr white(Term cell) { return make({Op::White, 0, cell}); }
  Expr same(Term a, Term b) { return make({Op::Same, 0, a, b}); }
  Expr in(Term cell, SetId set) { return make({Op::In, indexOf(set), cell}); }
  Expr related(RelationId relation, Term from, Term to) {
    return make({Op::Related, indexOf(relation), from, to});
  }
  Expr each(SetId set, Expr body) { return make({Op::EachIn, indexOf(set)}, body); }
  Expr some(SetId set, Expr body) { return make({Op::SomeIn, indexOf(set)}, body); }
  Expr eachNext(RelationId relation, Term from, Expr body) {
    return make({Op::EachNext, indexOf(relation), from}, body);
  }
  Expr someNext(RelationId relation, Term from, Expr body) {
    return make({Op::SomeNext, indexOf(relation), from}, body);
  }

private:
  IdVector<Expr, Head> heads;
  Lists<Expr> operandLists;
  std::optional<SetId> allCells;
};

/// The cell of the outermost loop, and of the loop inside that.
inline const Term thisCell = Term::bound(0);
inline const Term nextCell = Term::bound(1);

/// Checks sorts, scopes, and that the moves are quantified in order by their own players.
Error verify(const Play &play);

} // namespace gamec

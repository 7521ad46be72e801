// Formula IR: a quantifier prefix, structurally hashed gates, and the clauses that must hold.
#pragma once

#include "Support/Id.h"
#include "Support/Lists.h"

#include <optional>
#include <string>

namespace gamec {

enum class Quantifier : uint8_t { Exists, Forall };

inline StringRef nameOf(Quantifier quantifier) {
  return quantifier == Quantifier::Exists ? "exists" : "forall";
}

/// A variable or a gate. Node 0 is the constant false.
enum class Node : uint32_t {};

/// A node or its negation.
enum class Lit : uint32_t { False, True };

constexpr Lit litOf(Node node) { return Lit{indexOf(node) << 1}; }
constexpr Node nodeOf(Lit lit) { return Node{indexOf(lit) >> 1}; }
constexpr bool isNegated(Lit lit) { return (indexOf(lit) & 1) != 0; }
constexpr Lit withSign(Lit lit, bool positive) { return Lit{indexOf(lit) ^ (positive ? 0 : 1)}; }
constexpr Lit operator~(Lit lit) { return withSign(lit, false); }

/// What the variables mean, for the header of the output.
struct Legend {
  struct Move {
    /// From 1, in the input's schedule.
    uint32_t number = 0;
    bool isBlack = true;
    /// One variable a cell, not the bits of a code.
    bool perCell = false;
    /// The least significant bit first.
    std::vector<Node> variables;
    /// Set if its codes are not those of `cells`: the names of as many as are listed.
    std::optional<std::vector<std::string>> names = {};
  };
  std::vector<std::string> comments;
  /// The cells' names, by code.
  std::vector<std::string> cells;
  std::vector<Move> moves;
  /// The moves that the passes made: a cell's name, or empty for a pass.
  std::vector<std::string> played;
};

struct FormulaKind {
  /// It is one of the formulas of -O2, which are made with threats or templates.
  bool isWithThreats = false;
  /// It is true exactly when Black cannot force a win.
  bool isReversed = false;
};

class Formula {
public:
  enum class Kind : uint8_t { Constant, Variable, And, Xor };
  struct Block {
    Quantifier quantifier;
    std::vector<Node> variables;
  };

  Formula();

  /// A new variable, quantified inside all earlier ones.
  Lit addVariable(Quantifier quantifier);
  // The gate builders fold constants, repeats and opposites, and reuse an equal gate.
  Lit makeAnd(ArrayRef<Lit> inputs);
  Lit makeOr(ArrayRef<Lit> inputs);
  Lit makeXor(Lit a, Lit b);
  /// Requires one of `lits`. A clause that cannot fail is dropped.
  void addClause(ArrayRef<Lit> lits);

  /// A gate comes after its inputs.
  IdRange<Node> nodes() const { return kinds.ids(); }
  size_t numNodes() const { return kinds.size(); }
  Kind kind(Node node) const { return kinds[node]; }
  ArrayRef<Lit> inputs(Node node) const { return gateInputs[indexOf(node)]; }
  ArrayRef<Block> prefix() const { return blocks; }
  const Lists<Lit> &clauses() const { return required; }
  bool hasEmptyClause() const { return refuted; }
  /// It is then written as a stand-in of one variable.
  bool isConstant() const { return refuted || required.empty(); }

  Legend legend;
  /// QDIMACS quantifies each gate as soon as its inputs are, and not innermost.
  bool hasEarlyGates = false;
  FormulaKind formulaKind;

private:
  Node addNode(Kind kind, ArrayRef<Lit> inputs);
  Lit intern(Kind kind, ArrayRef<Lit> inputs);
  /// Sorts `scratch` and drops repeats and `neutral`. False if it has the opposite of either.
  bool simplifyScratch(Lit neutral);
  Lit andOfScratch();

  IdVector<Node, Kind> kinds;
  Lists<Lit> gateInputs;
  std::vector<Block> blocks;
  Lists<Lit> required;
  bool refuted = false;

  struct Slot {
    uint32_t hash = 0;
    Node gate{0};
  };
  std::vector<Slot> gateTable;
  size_t numGates = 0;
  SmallVector<Lit, 16> scratch;
};

/// The builders keep the gates well formed, so this checks the legend against them.
Error verify(const Formula &formula);

} // namespace gamec

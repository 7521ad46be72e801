// The conditions of a rulebook in one position. Page/GameData.cpp says how they are written.
import { meets } from "./goals.js";

export class Conditions {
  constructor(gates, { board, variables }) {
    this.gates = gates;
    this.board = board;
    this.variables = variables;
    this.known = new Map();
  }

  holds({ tests, guard }) {
    return tests.every((test) => this.passes(test)) && (guard === undefined || this.isOn(guard));
  }

  /** Of each variable's assignments, the first whose gate holds. */
  assignmentsMade(effect) {
    return effect
      .filter(([, , gate]) => gate === undefined || this.isOn(gate))
      .filter(([variable], index, made) => made[index - 1]?.[0] !== variable);
  }

  passes(test) {
    const value = this.board[test[0]] ?? this.variables[test[0] - this.board.length];
    return test.includes(value, 1);
  }

  isOn(number) {
    if (!this.known.has(number)) this.known.set(number, this.evaluate(this.gates[number]));
    return this.known.get(number);
  }

  evaluate(gate) {
    if (gate.tests) return this.holds(gate);
    if (gate.goal) return meets(gate.goal, (cell) => this.board[cell] === gate.owner);
    return gate.inputs.filter((input) => this.isOn(input)).length >= gate.needed;
  }
}

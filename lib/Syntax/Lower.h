// From ANTLR's parse tree to the AST, with the checks of form that the grammar leaves out.
#pragma once

// LLVM first: ANTLR undefines EOF.
#include "Syntax/Ast.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"

#include "GamecParser.h"

namespace gamec::ast {

/// Thrown through the generated parser; parse() turns it into an llvm::Error.
struct SyntaxError {
  StringRef where;
  std::string message;
  std::vector<Note> notes = {};
};

/// The part of `text` that `token` covers.
StringRef sliceOf(StringRef text, const antlr4::Token *token);

File lower(StringRef text, grammar::GamecParser::FileContext *file);

} // namespace gamec::ast

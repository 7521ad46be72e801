// From ANTLR's parse tree to the AST.
#pragma once

// LLVM first: ANTLR undefines EOF.
#include "Syntax/Ast.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"

#include "GamecParser.h"

namespace gamec::ast {

/// The part of `text` that `token` covers.
StringRef sliceOf(StringRef text, const antlr4::Token *token);

File lower(StringRef text, grammar::GamecParser::FileContext *file);

} // namespace gamec::ast

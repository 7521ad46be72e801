#include "Bench/Table.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Format.h"
#include "llvm/Support/Regex.h"

namespace gamec::bench {

Table::Entry::Entry(double number, int decimals) : isNumber(true) {
  llvm::raw_string_ostream(text) << llvm::format("%.*f", decimals, number);
}

/// Whether a spreadsheet would take it for a formula, a number, a truth value or a date.
static bool looksActive(StringRef text) {
  static const llvm::Regex special(
      "^(true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-/., 0-9]+)$",
      llvm::Regex::IgnoreCase);
  return !text.empty() && (!llvm::isAlpha(text[0]) || special.match(text));
}

static std::string escapeText(StringRef text, Table::Format format) {
  std::string result;
  for (char c : text) {
    if (static_cast<uint8_t>(c) < ' ')
      c = ' ';
    if (format == Table::Format::Csv)
      result += c == '"' ? "\"\"" : std::string{c};
    else if (format == Table::Format::Markdown)
      result += StringRef("\\|*_`[]<>&~$").contains(c) ? std::string{'\\', c} : std::string{c};
    else if (StringRef("\\~^<>|").contains(c))
      result += "\\texttt{\\symbol{" + std::to_string(c) + "}}";
    else if (StringRef("&%$#_{}").contains(c))
      result += {'\\', c};
    else
      result += StringRef("[*-").contains(c) ? std::string{'{', c, '}'} : std::string{c};
  }
  if (format != Table::Format::Csv)
    return result;
  return (looksActive(text) ? "\"'" : "\"") + result + "\"";
}

std::string Table::render(Format format) const {
  struct Punctuation {
    StringRef start, between, end;
  };
  constexpr Punctuation styles[] = {{"", ",", "\n"}, {"| ", " | ", " |\n"}, {"", " & ", " \\\\\n"}};
  const Punctuation &style = styles[static_cast<size_t>(format)];
  std::string alignment;
  std::string rule = "|";
  for (size_t column = 0; column < rows[0].size(); ++column) {
    const bool isNumber = llvm::any_of(rows, [&](const auto &row) { return row[column].isNumber; });
    alignment += isNumber ? 'r' : 'l';
    rule += isNumber ? "--:|" : "---|";
  }

  std::string text;
  llvm::raw_string_ostream out(text);
  if (format == Format::Latex)
    out << "\\begin{tabular}{" << alignment << "}\n\\hline\n";
  for (const std::vector<Entry> &row : rows) {
    out << style.start;
    llvm::interleave(
        row, out,
        [&](const Entry &entry) {
          out << (entry.isNumber ? entry.text : escapeText(entry.text, format));
        },
        style.between);
    out << style.end;
    if (&row == rows.data() && format != Format::Csv)
      out << (format == Format::Latex ? "\\hline" : rule) << '\n';
  }
  if (format == Format::Latex)
    out << "\\hline\n\\end{tabular}\n";
  return out.str();
}

} // namespace gamec::bench

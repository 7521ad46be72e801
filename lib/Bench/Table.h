#pragma once

#include "Support/LLVM.h"

#include <string>

namespace gamec::bench {

/// A table in which text stays text, whatever reads it.
class Table {
public:
  enum class Format : uint8_t { Csv, Markdown, Latex };
  struct Entry {
    Entry(std::string text) : text(std::move(text)) {}
    Entry(StringRef text) : text(text) {}
    Entry(const char *text) : text(text) {}
    Entry(int64_t number) : text(std::to_string(number)), isNumber(true) {}
    Entry(double number, int decimals);
    std::string text;
    bool isNumber = false;
  };

  explicit Table(std::vector<Entry> headings) : rows{std::move(headings)} {}
  void add(std::vector<Entry> row) { rows.push_back(std::move(row)); }
  std::string render(Format format) const;

private:
  std::vector<std::vector<Entry>> rows;
};

} // namespace gamec::bench

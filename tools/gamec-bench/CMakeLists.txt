gamec_tool(gamec-bench SOURCES Generate.cpp Main.cpp Report.cpp ../gamec/InputFlags.cpp
  DEPENDS Bench)

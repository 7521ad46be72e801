gamec_tool(gamec-bench SOURCES Main.cpp Report.cpp DEPENDS Bench)

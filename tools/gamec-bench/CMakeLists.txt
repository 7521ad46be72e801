gamec_tool(gamec-bench SOURCES Main.cpp DEPENDS Bench)

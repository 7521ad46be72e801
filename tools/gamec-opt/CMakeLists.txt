gamec_tool(gamec-opt SOURCES Main.cpp DEPENDS Compile Emit)

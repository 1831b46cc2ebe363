tool = "outer.tool.tool"

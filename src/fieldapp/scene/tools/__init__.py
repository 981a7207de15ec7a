"""Questions that the procedures answer, for the command line and the API. One module a tool."""

from fieldapp.scene.toolbox import Query, Tool, ToolError, all_tools, run_tool, tool

__all__ = ["Query", "Tool", "ToolError", "all_tools", "run_tool", "tool"]
